import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** Never prefetches: every page is personal, and a gradebook has thousands of links. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
