export const UNIT_NAMES = { si: "SI", us: "US customary" };
