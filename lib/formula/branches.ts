import { compileCondition, type Values } from "./compile";
import type { Expression } from "./expression";

/** The formula with each `if` replaced by the branch that these values take. */
export function takenBranches(node: Expression, values: Values): Expression {
  const settle = (child: Expression): Expression => takenBranches(child, values);
  switch (node.kind) {
    case "unary":
      return { ...node, operand: settle(node.operand) };
    case "binary":
      return { ...node, left: settle(node.left), right: settle(node.right) };
    case "call": {
      const [condition, whenTrue, whenFalse] = node.args;
      if (node.name === "if" && condition && whenTrue && whenFalse) {
        return settle(compileCondition(condition)(values) ? whenTrue : whenFalse);
      }
      return { ...node, args: node.args.map(settle) };
    }
    default:
      return node;
  }
}
