import { installation } from "@/lib/installation/settings";

export interface DemoAccount {
  role: string;
  email: string;
  password: string;
}

export const DEMO_PASSWORD = "sample-password";

export const DEMO_INSTRUCTOR = "instructor@sample.example";
export const DEMO_TA = "ta@sample.example";
export const DEMO_STUDENT = "student01@sample.example";

export const DEMO_ACCOUNTS: DemoAccount[] = [
  { role: "Student", email: DEMO_STUDENT, password: DEMO_PASSWORD },
  { role: "Teaching assistant", email: DEMO_TA, password: DEMO_PASSWORD },
  { role: "Instructor", email: DEMO_INSTRUCTOR, password: DEMO_PASSWORD },
];

/** None on a real installation. */
export async function demoAccounts(): Promise<DemoAccount[]> {
  const { isDemo } = await installation();
  return isDemo ? DEMO_ACCOUNTS : [];
}
