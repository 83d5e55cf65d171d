/** In teaching order. Each has a page in theory/. */
export const TOPICS = [
  { id: "curved-beams", title: "Curved beams in bending" },
  { id: "hooks-and-links", title: "Hooks, frames and links" },
  { id: "deflections", title: "Deflections of rings and curved members" },
  { id: "fits-and-disks", title: "Fits and rotating disks" },
  { id: "thin-walled", title: "Thin-walled sections" },
];
