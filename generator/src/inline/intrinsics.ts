import { ts } from "ts-morph";
import { type Code, keepLines, originAt } from "../code.js";
import { templateError } from "../errors.js";
import type { Unit } from "../plan.js";
import { NOTHING, type Role } from "../types/resolve.js";
import type { Raw, Traits } from "../types/traits.js";
import { declarationOf, hasSideEffects, isMemberName, parseCode } from "./syntax.js";
import { group, INTRINSICS, type Intrinsic } from "./vocabulary.js";

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration;

interface IntrinsicCall {
  readonly node: ts.CallExpression;
  readonly name: string;
  readonly traits: Traits;
  readonly intrinsic: Intrinsic;
}

/** Whether a variable that holds a raw of this type becomes one for each lane. */
function isSpread(traits: Traits | undefined): boolean {
  return traits === NOTHING || traits?.struct === true;
}

/**
 * Replaces `$K.name(…)` and `$V.name(…)` with a type's own code. A struct's raw value is several scalars, so each
 * variable, parameter, argument and assignment that holds one becomes one per field, and nothing is allocated.
 * The value type of a set has no fields, so those that hold one of its raws vanish.
 */
class Inliner {
  private readonly hasSpread: boolean;

  constructor(
    private readonly code: Code,
    private readonly unit: Unit,
  ) {
    this.hasSpread = Object.values(unit.types).some(isSpread) || (!unit.types.V && code.text.includes("$V."));
  }

  /** The text of a node with everything in it inlined, or undefined if that changes nothing. */
  rewrite(node: ts.Node): string | undefined {
    const replacement = this.replace(node);
    if (replacement !== undefined) return keepLines(node.getText(), replacement);
    let text: string | undefined;
    let position = -1;
    ts.forEachChild(node, (child) => {
      const changed = this.rewrite(child);
      if (changed === undefined) return;
      if (position < 0) position = ts.isSourceFile(node) ? 0 : node.getStart();
      const gap = this.code.text.slice(position, child.getStart());
      text = (text ?? "") + (this.vanishes(child) ? gap.replace(/,(\s*)$/, "$1") : gap) + changed;
      position = child.end;
    });
    return text === undefined ? undefined : text + this.code.text.slice(position, node.end);
  }

  private text(node: ts.Node): string {
    return this.rewrite(node) ?? node.getText();
  }

  /** The same on one line, for text that an expansion may repeat. */
  private line(node: ts.Node): string {
    return this.text(node).replace(/\s*\n\s*/g, " ");
  }

  private fail(node: ts.Node, message: string): never {
    throw templateError(originAt(this.code, node.getStart()), message, this.unit.name);
  }

  /** Whether a parameter, an argument or a variable's statement is there only for a raw with no lanes. */
  private vanishes(node: ts.Node): boolean {
    if (!this.hasSpread || this.unit.types.V) return false;
    if (ts.isVariableStatement(node)) return this.declaredRawType(node.declarationList.declarations[0]!) === NOTHING;
    return (ts.isParameter(node) ? this.declaredRawType(node) : this.rawTypeOf(node)) === NOTHING;
  }

  private replace(node: ts.Node): string | undefined {
    if (ts.isVariableStatement(node) && this.vanishes(node)) return "";
    if (ts.isExpressionStatement(node)) return this.statement(node);
    if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return this.declaration(node);
    const call = this.callOf(node);
    if (call?.intrinsic.result === "statements") this.fail(node, `${call.name} must stand as a statement of its own`);
    if (call?.intrinsic.result === "expression") return group(this.expand(call) as string);
    if (call || (this.hasSpread && isSpread(this.rawTypeOf(node)))) return this.rawUse(node as ts.Expression);
    if (ts.isIdentifier(node) && /^\$[KV]$/.test(node.text))
      this.fail(node, `${node.parent.getText()} is not an intrinsic`);
    return this.fold(node);
  }

  /** Removes the tests of a type that accepts every value. */
  private fold(node: ts.Node): string | undefined {
    const alwaysTrue = (test: ts.Expression): boolean => {
      const call = this.callOf(test);
      return call !== undefined && this.expand(call) === "true";
    };
    if (ts.isIfStatement(node) && !node.elseStatement && ts.isPrefixUnaryExpression(node.expression)) {
      return alwaysTrue(node.expression.operand) ? this.statements(node, []) : undefined;
    }
    if (ts.isConditionalExpression(node) && alwaysTrue(node.condition)) return this.text(node.whenTrue);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) {
      return alwaysTrue(node.left) ? this.text(node.right) : undefined;
    }
    return undefined;
  }

  private traitsOf(node: ts.Node, namespace: string): Traits {
    const traits = this.unit.types[namespace.slice(1) as Role];
    return traits ?? (namespace === "$V" ? NOTHING : this.fail(node, `this template has no ${namespace}`));
  }

  private callOf(node: ts.Node): IntrinsicCall | undefined {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
    const { expression: namespace, name: member } = node.expression;
    if (!ts.isIdentifier(namespace) || !/^\$[KV]$/.test(namespace.text)) return undefined;
    const name = `${namespace.text}.${member.text}`;
    const intrinsic = INTRINSICS.get(member.text) ?? this.fail(node, `${name} is not an intrinsic`);
    return { node, name, intrinsic, traits: this.traitsOf(node, namespace.text) };
  }

  private expand({ node, name, traits, intrinsic }: IntrinsicCall): string | readonly string[] {
    const { parameters } = intrinsic;
    if (node.arguments.length !== parameters.length) this.fail(node, `${name} takes ${parameters.length} argument(s)`);
    const args = node.arguments.map((argument, index) => {
      if (hasSideEffects(argument)) this.fail(argument, `${name} may repeat its arguments: put this one in a variable`);
      return parameters[index] === "r" ? this.lanes(argument, traits).map(group) : group(this.line(argument));
    });
    return intrinsic.expand(traits, args) ?? this.fail(node, `${traits.name} has no ${name}`);
  }

  /** The type whose raw value a declaration holds, and whether its lanes are fields as the API shows them. */
  private annotationOf({ type }: Declaration): { traits: Traits; fields: boolean } | undefined {
    const match = type && ts.isTypeReferenceNode(type) && /^(\$[KV])\.(Raw|Fields)$/.exec(type.getText());
    return match ? { traits: this.traitsOf(type, match[1]!), fields: match[2] === "Fields" } : undefined;
  }

  private declaredRawType(node: Declaration): Traits | undefined {
    if (node.type) return this.annotationOf(node)?.traits;
    return node.initializer && this.rawTypeOf(node.initializer);
  }

  /** The type whose raw value an expression gives, if it gives one. */
  private rawTypeOf(node: ts.Node): Traits | undefined {
    if (ts.isParenthesizedExpression(node)) return this.rawTypeOf(node.expression);
    if (ts.isConditionalExpression(node)) return this.rawTypeOf(node.whenTrue);
    if (ts.isIdentifier(node)) {
      const declaration = isMemberName(node) ? undefined : declarationOf(node);
      return declaration && this.declaredRawType(declaration);
    }
    const call = this.callOf(node);
    return call?.intrinsic.result === "raw" ? call.traits : undefined;
  }

  private lanes(node: ts.Expression, traits: Traits): Raw {
    const call = this.callOf(node);
    if (call?.intrinsic.result === "raw") return this.expand(call) as Raw;
    if (!isSpread(traits)) return [this.line(node)];
    if (this.rawTypeOf(node)?.name !== traits.name) this.fail(node, `expected a raw ${traits.name}`);
    if (ts.isParenthesizedExpression(node)) return this.lanes(node.expression, traits);
    if (!ts.isConditionalExpression(node)) return traits.lanes.map(({ suffix }) => node.getText() + suffix);
    if (hasSideEffects(node.condition)) this.fail(node, "this condition is repeated per field: put it in a variable");
    const [test, otherwise] = [this.line(node.condition), this.lanes(node.whenFalse, traits)];
    return this.lanes(node.whenTrue, traits).map((lane, index) => `${test} ? ${lane} : ${otherwise[index]}`);
  }

  private rawUse(node: ts.Expression): string {
    const traits = this.rawTypeOf(node)!;
    const isArgument = ts.isCallExpression(node.parent) || ts.isNewExpression(node.parent);
    if (isSpread(traits) && !isArgument) {
      this.fail(node, "a raw struct can only be declared, assigned, passed on or given to an intrinsic");
    }
    return this.lanes(node, traits).map(group).join(", ");
  }

  private declaration(node: Declaration): string | undefined {
    const annotation = this.annotationOf(node);
    const traits = annotation?.traits ?? (this.hasSpread ? this.declaredRawType(node) : undefined);
    if (!traits || !(annotation || isSpread(traits))) return undefined;
    const values = node.initializer && this.lanes(node.initializer, traits);
    const declare = traits.lanes.map(({ suffix, type, rawType }, index) => {
      const annotated = annotation ? `: ${annotation.fields ? type : rawType}` : "";
      return `${node.name.getText()}${suffix}${annotated}${values ? ` = ${values[index]}` : ""}`;
    });
    return declare.join(", ");
  }

  private statement(node: ts.ExpressionStatement): string | undefined {
    const { expression } = node;
    const call = this.callOf(expression);
    if (call?.intrinsic.result === "statements") return this.statements(node, this.expand(call) as string[]);
    if (!this.hasSpread || !ts.isBinaryExpression(expression)) return undefined;
    const traits = this.rawTypeOf(expression.left);
    if (!traits || !isSpread(traits) || expression.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
    const values = this.lanes(expression.right, traits);
    return this.statements(
      node,
      this.lanes(expression.left, traits).map((lane, index) => `${lane} = ${values[index]}`),
    );
  }

  /** Statements in the place of one, in braces where only one may stand. */
  private statements({ parent }: ts.Statement, statements: readonly string[]): string {
    const text = statements.map((statement) => `${statement};`).join(" ");
    const alone = statements.length === 1 && !text.startsWith("if ");
    return alone || "statements" in parent ? text : `{ ${text} }`;
  }
}

/** Inlines every intrinsic of a unit, leaving each line where it was. */
export function inlineIntrinsics(code: Code, unit: Unit): Code {
  return { ...code, text: new Inliner(code, unit).rewrite(parseCode(code, unit.name)) ?? code.text };
}
