import jsep from "jsep";

// jsep reads JavaScript's expressions. These changes make it read mathematics. They are global
// to jsep, so this is the only file that may import it for parsing.

const COMPARISON_PRECEDENCE = 7;
const POWER_PRECEDENCE = 11;

jsep.removeAllUnaryOps();
jsep.removeAllLiterals();
jsep.addBinaryOp("or", 1);
jsep.addBinaryOp("and", 2);
jsep.addBinaryOp("==", COMPARISON_PRECEDENCE);
jsep.addBinaryOp("!=", COMPARISON_PRECEDENCE);
jsep.removeBinaryOp("^");
jsep.addBinaryOp("^", POWER_PRECEDENCE, true);

function readPower(scope: jsep.HookScope): jsep.Expression {
  const left = scope.gobbleToken() || scope.throwError("Expected a value");
  scope.gobbleSpaces();
  if (scope.char !== "^") return left;
  scope.index++;
  return { type: "BinaryExpression", operator: "^", left, right: readPower(scope) };
}

/** A sign applies to a whole power: -x^2 is -(x^2). */
function readSigned(scope: jsep.HookScope): jsep.Expression {
  const operator = scope.char;
  scope.index++;
  return { type: "UnaryExpression", operator, argument: readPower(scope), prefix: true };
}

/** A number may be followed by a unit in square brackets: 5[mm]. */
function readNumber(scope: jsep.HookScope): jsep.Expression {
  const literal = scope.gobbleNumericLiteral() ?? scope.throwError("Expected a number");
  scope.gobbleSpaces();
  if (scope.char !== "[") return literal;
  const end = scope.expr.indexOf("]", scope.index);
  if (end < 0) scope.throwError("Unclosed [");
  const unit = scope.expr.slice(scope.index + 1, end).trim();
  scope.index = end + 1;
  return { ...literal, unit };
}

jsep.hooks.add("gobble-token", function (this: jsep.HookScope, env): void {
  if (this.char === "-" || this.char === "+") env.node = readSigned(this);
  else if (/[\d.]/.test(this.char)) env.node = readNumber(this);
});

export type Syntax = jsep.Expression;

export function readSyntax(text: string): Syntax {
  return jsep(text);
}
