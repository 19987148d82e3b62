// The mechanical faults of a compiled module, and how to plant some so that each can be switched on alone.
import { ts } from "ts-morph";

/** One wrong version of one expression or statement. */
export interface Fault {
  /** Tells it from the module's other faults, and stays the same when other code changes. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly original: string;
  /** The expression that stands in its place; undefined for a statement that is left out. */
  readonly replacement: string | undefined;
}

const OPERATORS: Readonly<Record<string, readonly string[]>> = {
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "===": ["!=="],
  "!==": ["==="],
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
  "%": ["*"],
  "+=": ["-="],
  "-=": ["+="],
  "&&": ["||"],
  "||": ["&&"],
  "??": ["&&"],
  "&": ["|"],
  "|": ["&"],
  "^": ["|"],
  "<<": [">>"],
  ">>": ["<<"],
  ">>>": ["<<"],
};

const OPPOSITES: ReadonlyMap<string, string> = new Map([
  ["true", "false"],
  ["false", "true"],
  ["Math.min", "Math.max"],
  ["Math.max", "Math.min"],
]);

function operand(node: ts.Expression): string {
  return ts.isBinaryExpression(node) ? `(${node.getText()})` : node.getText();
}

function wrongOperations({ left, operatorToken, right }: ts.BinaryExpression): string[] {
  const operator = operatorToken.getText();
  // `| 0` and `>>> 0` only convert.
  if (["|", ">>>"].includes(operator) && right.getText() === "0") return [];
  return (OPERATORS[operator] ?? []).map((wrong) => `${operand(left)} ${wrong} ${operand(right)}`);
}

function wrongExpressions(node: ts.Node): string[] {
  if (ts.isBinaryExpression(node)) return wrongOperations(node);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const text = node.operand.getText();
    if (node.operator === ts.SyntaxKind.ExclamationToken) return [`!!${text}`];
    const step = { "++": "--", "--": "++" }[ts.tokenToString(node.operator)!];
    return step === undefined ? [] : [ts.isPrefixUnaryExpression(node) ? step + text : text + step];
  }
  const isLiteral = node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword;
  const opposite = (isLiteral || ts.isPropertyAccessExpression(node)) && OPPOSITES.get(node.getText());
  return opposite ? [opposite] : [];
}

/** What a node's parent makes of it: a condition is always or never met, and a loop never runs. */
function wrongConditions(node: ts.Node): string[] {
  const { parent } = node;
  if (ts.isIfStatement(parent) && parent.expression === node) return ["true", "false"];
  if (ts.isConditionalExpression(parent) && parent.condition === node) return ["true", "false"];
  if (ts.isForStatement(parent) && parent.condition === node) return ["false"];
  return ts.isWhileStatement(parent) && parent.expression === node ? ["false"] : [];
}

/** Every fault within the functions and classes of a module. */
export function faultsOf(code: string): Fault[] {
  const file = ts.createSourceFile("module.js", code, ts.ScriptTarget.Latest, true);
  const faults: Fault[] = [];
  const counts = new Map<string, number>();
  const add = (node: ts.Node, replacement: string | undefined): void => {
    const [start, original] = [node.getStart(), node.getText()];
    const change = `${original} to ${replacement}`;
    counts.set(change, (counts.get(change) ?? 0) + 1);
    const line = file.getLineAndCharacterOfPosition(start).line + 1;
    faults.push({ key: `${change} ${counts.get(change)}`, start, end: node.end, line, original, replacement });
  };
  const visit = (node: ts.Node, isWithin: boolean): void => {
    if (isWithin) {
      if (ts.isExpressionStatement(node) && !node.getText().startsWith("super(")) add(node, undefined);
      for (const wrong of new Set([...wrongConditions(node), ...wrongExpressions(node)])) add(node, wrong);
    }
    ts.forEachChild(node, (child) => visit(child, isWithin || ts.isFunctionLike(node) || ts.isClassLike(node)));
  };
  visit(file, false);
  return faults;
}

/** The module, with each fault in effect while the global `isFaultOn` says so of its name. */
export function plant(code: string, faults: ReadonlyMap<string, Fault>): string {
  const [openings, closings]: [string[], string[]] = [[], []];
  // Of those that start or end together, the longer ones go round the shorter.
  for (const [name, fault] of [...faults].sort(([, a], [, b]) => b.end - b.start - (a.end - a.start))) {
    const isOn = `globalThis.isFaultOn?.(${JSON.stringify(name)})`;
    const { start, end, replacement } = fault;
    const [opening, closing] =
      replacement === undefined ? [`{ if (!${isOn}) `, " }"] : [`(${isOn} ? ${replacement} : `, ")"];
    openings[start] = (openings[start] ?? "") + opening;
    closings[end] = closing + (closings[end] ?? "");
  }
  return [...code.split(""), ""]
    .map((character, at) => (closings[at] ?? "") + (openings[at] ?? "") + character)
    .join("");
}
