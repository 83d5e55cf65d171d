export { newerVersionOf } from "./newer-version";
