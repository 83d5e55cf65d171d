const HIDDEN = "[hidden]";

const SECRETS: [pattern: RegExp, replacement: string][] = [
  [/\b(postgres(?:ql)?|smtps?):\/\/\S+/gi, `$1://${HIDDEN}`],
  [/:\/\/[^\s/]+@/g, `://${HIDDEN}@`],
  // Every value in a query, since join codes travel there.
  [/([?&][\w.-]+=)[^\s&"']+/g, `$1${HIDDEN}`],
  [/\b(cookie|authorization)(["']?\s*[:=]\s*).+/gi, `$1$2${HIDDEN}`],
  [/(password|secret|token|joinCode)(["']?\s*[:=]\s*)("[^"]*"|'[^']*'|\S+)/gi, `$1$2${HIDDEN}`],
  [/\$argon2\S+/g, HIDDEN],
  [/\beyJ[\w.-]+/g, HIDDEN],
  // Link tokens and keys. A row's id is shorter, and stays.
  [/[\w-]{40,}/g, HIDDEN],
];

/** The second line of defence: the first is to log no request's path, headers or body. */
export function scrub(text: string): string {
  return SECRETS.reduce((result, [pattern, hidden]) => result.replace(pattern, hidden), text);
}

interface LoggedError {
  type: string;
  message: string;
  code?: string;
  stack?: string[];
}

/** Leaves out an error's other properties, where a driver puts the values of rows. */
export function describeError(error: unknown): LoggedError {
  if (!(error instanceof Error)) return { type: typeof error, message: scrub(String(error)) };
  // Prisma quotes the query's arguments first, and gives the reason last.
  const isPrisma = error.name.startsWith("PrismaClient");
  const message = isPrisma ? error.message.trim().split("\n").at(-1) : error.message;
  return {
    type: error.name,
    message: scrub(message ?? ""),
    code: "code" in error ? String(error.code) : undefined,
    stack: error.stack?.match(/(?<=^ {4}at ).*/gm)?.map(scrub),
  };
}
