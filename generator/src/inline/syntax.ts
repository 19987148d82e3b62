import { ts } from "ts-morph";
import { type Code, originAt } from "../code.js";
import { templateError } from "../errors.js";

/** Parses code, and blames a syntax error on the template line that made it. */
export function parseCode(code: Code, unit: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile(`${unit}.ts`, code.text, options, true);
  const [error] = (file as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;
  if (error) {
    throw templateError(originAt(code, error.start), ts.flattenDiagnosticMessageText(error.messageText, "\n"), unit);
  }
  return file;
}

/** Whether an identifier names a member, and so refers to no variable. */
export function isMemberName(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node };
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  const member =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return member && parent.name === node;
}

/** Whether a binary operator assigns. */
export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether a node is `++` or `--`. */
export function isStep(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

/** Whether evaluating an expression twice, or never, could differ from evaluating it once. */
export function hasSideEffects(node: ts.Node): boolean {
  if (isAssignment(node) || isStep(node) || ts.isNewExpression(node) || ts.isAwaitExpression(node)) return true;
  if (ts.isCallExpression(node) && !/^(\$[KV]|Math)\./.test(node.expression.getText())) return true;
  return ts.forEachChild(node, hasSideEffects) ?? false;
}

/** The variable or parameter that an identifier refers to, if it is a plain one. */
export function declarationOf(node: ts.Identifier): ts.VariableDeclaration | ts.ParameterDeclaration | undefined {
  const binds = (name: ts.BindingName): boolean =>
    ts.isIdentifier(name) ? name.text === node.text : name.elements.some((e) => "name" in e && binds(e.name));
  for (let scope: ts.Node | undefined = node.parent; scope; scope = scope.parent) {
    const found = declarationsIn(scope).find(({ name }) => binds(name));
    if (found) return ts.isIdentifier(found.name) ? found : undefined;
  }
  return undefined;
}

function declarationsIn(scope: ts.Node): readonly (ts.VariableDeclaration | ts.ParameterDeclaration)[] {
  if (ts.isFunctionLike(scope)) return scope.parameters;
  if (ts.isBlock(scope) || ts.isSourceFile(scope) || ts.isCaseClause(scope)) {
    return scope.statements.flatMap((s) => (ts.isVariableStatement(s) ? s.declarationList.declarations : []));
  }
  const loop = ts.isForStatement(scope) || ts.isForOfStatement(scope) ? scope.initializer : undefined;
  return loop && ts.isVariableDeclarationList(loop) ? loop.declarations : [];
}
