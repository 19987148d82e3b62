import { ts } from "ts-morph";
import { type Code, dropFillers, keepLines, originAt, prepend } from "../code.js";
import { type Origin, templateError } from "../errors.js";
import { isMemberName, parseCode } from "./syntax.js";

/** The namespaces that templates use without importing them. */
const RUNTIME_MODULES: ReadonlyMap<string, string> = new Map([
  ["$rt", "@fastutil-ts/runtime/support"],
  ["$io", "@fastutil-ts/runtime/io-support"],
]);

/** Code whose imports are exactly those it uses. */
export interface LinkedCode extends Code {
  /** The generated modules that it imports, each with the line that does so. */
  readonly siblings: ReadonlyMap<string, Origin>;
}

interface RuntimeUse {
  readonly node: ts.Node;
  readonly module: string;
  readonly name: string;
  readonly isType: boolean;
}

interface Edit {
  readonly node: ts.Node;
  readonly text: string;
}

function isTypePosition(node: ts.Node): boolean {
  if ([node, node.parent].some((n) => ts.isQualifiedName(n) || ts.isTypeReferenceNode(n) || ts.isTypeQueryNode(n))) {
    return true;
  }
  const clause = node.parent.parent;
  if (!clause || !ts.isHeritageClause(clause)) return false;
  return clause.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(clause.parent);
}

/** Collects the names that a file uses, each with whether only types use it, and what it takes from the runtime. */
function survey(file: ts.SourceFile): { names: Map<string, boolean>; uses: RuntimeUse[] } {
  const names = new Map<string, boolean>();
  const uses: RuntimeUse[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || (ts.isExportDeclaration(node) && node.moduleSpecifier)) return;
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    const module = RUNTIME_MODULES.get(node.text);
    const { parent } = node;
    if (module && (ts.isPropertyAccessExpression(parent) || ts.isQualifiedName(parent))) {
      const name = ts.isQualifiedName(parent) ? parent.right.text : parent.name.text;
      uses.push({ node: parent, module, name, isType: isTypePosition(parent) });
    } else if (!isMemberName(node)) {
      names.set(node.text, names.get(node.text) !== false && isTypePosition(node));
    }
  };
  visit(file);
  return { names, uses };
}

/** The declaration without the names that are not used: empty if none is. */
function pruneImport(node: ts.ImportDeclaration, names: ReadonlyMap<string, boolean>): string {
  const bindings = node.importClause?.namedBindings;
  if (!bindings || node.importClause.name) return node.getText();
  if (ts.isNamespaceImport(bindings)) return names.has(bindings.name.text) ? node.getText() : "";
  const used = bindings.elements.filter(({ name }) => names.has(name.text));
  const typesOnly = node.importClause.phaseModifier === ts.SyntaxKind.TypeKeyword;
  const specifiers = used.map((element) => {
    const marked = !element.isTypeOnly && (typesOnly || names.get(element.name.text));
    return (marked ? "type " : "") + element.getText();
  });
  return used.length === 0 ? "" : importOf(specifiers, node.moduleSpecifier.getText());
}

function importOf(specifiers: readonly string[], quotedModule: string): string {
  if (!specifiers.every((specifier) => specifier.startsWith("type "))) {
    return `import { ${specifiers.join(", ")} } from ${quotedModule};`;
  }
  return `import type { ${specifiers.map((specifier) => specifier.slice(5)).join(", ")} } from ${quotedModule};`;
}

function runtimeImports(uses: readonly RuntimeUse[], localName: (name: string) => string): string[] {
  return [...RUNTIME_MODULES.values()].flatMap((module) => {
    const own = uses.filter((use) => use.module === module);
    const specifiers = [...new Set(own.map(({ name }) => name))].sort().map((name) => {
      const isType = own.every((use) => use.name !== name || use.isType);
      return `${isType ? "type " : ""}${name}${localName(name) === name ? "" : ` as ${localName(name)}`}`;
    });
    return specifiers.length > 0 ? [importOf(specifiers, JSON.stringify(module))] : [];
  });
}

function applyEdits(text: string, edits: Edit[]): string {
  let result = "";
  let position = 0;
  for (const { node, text: replacement } of edits.sort((a, b) => a.node.pos - b.node.pos)) {
    result += text.slice(position, node.getStart()) + keepLines(node.getText(), replacement);
    position = node.end;
  }
  return result + text.slice(position);
}

/** Turns `$rt.name` and `$io.name` into imports, and removes the imports that nothing uses. */
export function linkImports(code: Code, unit: string): LinkedCode {
  const file = parseCode(code, unit);
  const { names, uses } = survey(file);
  const stray = [...names.keys()].find((name) => /^\$\w+$/.test(name));
  if (stray) throw templateError(originAt(code, code.text.indexOf(stray)), `${stray} means nothing here`, unit);

  const localName = (name: string): string => (names.has(name) ? `${name}FromRuntime` : name);
  const edits: Edit[] = uses.map(({ node, name }) => ({ node, text: localName(name) }));
  const siblings = new Map<string, Origin>();
  for (const node of file.statements) {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) continue;
    const text = ts.isImportDeclaration(node) ? pruneImport(node, names) : node.getText();
    if (ts.isImportDeclaration(node)) edits.push({ node, text });
    const sibling = /from "\.\/(\w+)\.js";$/.exec(text)?.[1];
    if (sibling) siblings.set(sibling, originAt(code, node.getStart()));
  }
  const edited = { ...code, text: applyEdits(code.text, edits) };
  return { ...dropFillers(prepend(runtimeImports(uses, localName), code.origins[0]!, edited)), siblings };
}
