// Reads what the built packages export, from their declarations.
import { basename, join, relative } from "node:path";
import ts from "typescript";
import { DECLARATIONS, mainEntriesOf } from "../build/entries.js";
import { readManifest } from "../build/manifest.js";
import { PUBLISHED, ROOT } from "../build/projects.js";

/** Something exported, as lines of declarations: its own, and one for each member. */
export interface Item {
  /** Where it is imported from; empty for a type that only appears in signatures. */
  readonly entry: string;
  readonly name: string;
  /** The type of its package, if that is a type package. */
  readonly owner: string | undefined;
  readonly lines: readonly string[];
}

/** The entry points that only generated code may import. */
const SUPPORT_ENTRY = /support$/;
const HELPER_NAME = /(Cursor|Iterator|View|Kernel|Layout|Table|Type)$/;
const INTERNAL_KEY = /^__@[A-Z_]+@/;
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const printer = ts.createPrinter({ removeComments: true });
const print = (node: ts.Node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?|;$/g, "")
    .replace(/\s+/g, " ");

const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes("/node_modules/");
const has = (node: ts.Declaration, flag: ts.ModifierFlags): boolean => (ts.getCombinedModifierFlags(node) & flag) !== 0;

/** Names in lists. A list that was reported before stays as it is, so that a new name adds a line and changes none. */
function listOf(names: readonly string[], reported: readonly string[]): string[] {
  const left = new Set(names);
  // The longest first, since one may hold another.
  const lists = reported.map((line) => line.split("  // ")[0]!).sort((a, b) => b.length - a.length);
  const kept = lists.filter((line) => {
    const listed = line.split(", ");
    return listed.every((name) => left.has(name)) && listed.every((name) => left.delete(name));
  });
  return left.size > 0 ? [...kept, [...left].join(", ")] : kept;
}

/** The public API, and what is wrong with it. */
export class Surface {
  readonly items: Item[] = [];
  /** Members with no TSDoc comment, and exports that are internal. */
  readonly faults = new Set<string>();

  private readonly checker: ts.TypeChecker;
  private readonly described = new Set<ts.Symbol>();
  private readonly mentioned = new Set<ts.Symbol>();
  private readonly searched = new Set<ts.Node>();

  /** `reported` are the lines of the last report. */
  constructor(private readonly reported: readonly string[]) {
    const entries = PUBLISHED.flatMap(({ folder, target }) => {
      const { name } = readManifest(folder);
      return mainEntriesOf(folder)
        .filter((module) => !SUPPORT_ENTRY.test(module))
        .map((module) => ({
          entry: module === "index" ? name : `${name}/${module}`,
          owner: target?.owner,
          path: join(folder, "dist", DECLARATIONS, `${module}.d.ts`),
        }));
    });
    const options = {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      types: [],
      stableTypeOrdering: true,
    };
    const program = ts.createProgram(
      entries.map(({ path }) => path),
      options,
    );
    this.checker = program.getTypeChecker();
    for (const { entry, owner, path } of entries) {
      const file = program.getSourceFile(path);
      if (!file) throw new Error(`${relative(ROOT, path)} is missing; run "pnpm generate"`);
      const repeated: string[] = [];
      for (const exported of this.exportsOf(this.checker.getSymbolAtLocation(file)!)) {
        const symbol = this.resolve(exported);
        const isValue = !exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
        if (this.described.has(symbol)) repeated.push(exported.name);
        else
          this.items.push({
            entry,
            owner,
            name: exported.name,
            lines: this.describe(symbol, exported.name, true, isValue),
          });
        if (owner && !repeated.includes(exported.name)) this.checkIsPublic(symbol, exported.name);
      }
      if (repeated.length > 0)
        this.items.push({ entry, owner, name: "Also exported here", lines: listOf(repeated, reported) });
    }
    // A Set's iterator also visits what is added on the way.
    for (const symbol of this.mentioned) {
      if (this.described.has(symbol)) continue;
      const { fileName } = symbol.declarations![0]!.getSourceFile();
      const owner = PUBLISHED.find(({ folder }) => !relative(folder, fileName).startsWith(".."))?.target?.owner;
      this.items.push({ entry: "", owner, name: symbol.name, lines: this.describe(symbol, symbol.name, false) });
    }
  }

  private exportsOf(module: ts.Symbol): ts.Symbol[] {
    return [...this.checker.getExportsOfModule(module)].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** A generated module is named after the one thing that it may make public. */
  private checkIsPublic(symbol: ts.Symbol, name: string): void {
    if (symbol.flags & ts.SymbolFlags.ValueModule) return;
    const file = basename(symbol.declarations![0]!.getSourceFile().fileName, ".d.ts");
    if (file !== name || HELPER_NAME.test(name)) this.faults.add(`${name}, of ${file}.ts, is internal but exported`);
  }

  private checkComment(subject: ts.Symbol | ts.Signature, node: ts.Node, name: string): void {
    const place = `${relative(ROOT, node.getSourceFile().fileName)}: ${name}`;
    if (subject.getDocumentationComment(this.checker).length === 0) this.faults.add(`${place} has no TSDoc comment`);
    if (ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal"))
      this.faults.add(`${place} is marked internal but is public`);
  }

  /** Notes the types of ours that a declaration names, since a change in them is a change in it. */
  private search(node: ts.Node): void {
    if (this.searched.has(node)) return;
    this.searched.add(node);
    const visit = (child: ts.Node): void => {
      const name = ts.isTypeReferenceNode(child)
        ? child.typeName
        : ts.isTypeQueryNode(child)
          ? child.exprName
          : undefined;
      const found = name && this.checker.getSymbolAtLocation(name);
      const symbol = found && this.resolve(found);
      if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter) && symbol.declarations?.every(isOurs))
        this.mentioned.add(symbol);
      ts.forEachChild(child, visit);
    };
    visit(node);
  }

  private describe(symbol: ts.Symbol, name: string, isExported: boolean, isValue = false): string[] {
    const { checker } = this;
    this.described.add(symbol);
    const declarations = symbol.declarations!;
    const node = declarations[0]!;
    if (symbol.flags & ts.SymbolFlags.ValueModule)
      return this.exportsOf(symbol).flatMap((member) => this.describeMember(this.resolve(member), member.name));
    if (isExported) this.checkComment(symbol, node, name);
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
      for (const declaration of declarations) this.search(declaration);
      return declarations.map(print).flatMap((line) => this.inParts(line));
    }
    // A class that is exported only as a type is an interface to its users.
    const isClass = isValue && ts.isClassDeclaration(node);
    const isAbstract = isClass && has(node, ts.ModifierFlags.Abstract);
    const kind = isAbstract ? "abstract class" : isClass ? "class" : "interface";
    for (const parameter of node.typeParameters ?? []) this.search(parameter);
    const parameters = node.typeParameters ? `<${node.typeParameters.map(print).join(", ")}>` : "";
    const type = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
    const foreign = checker.getBaseTypes(type).filter((base) => base.symbol?.declarations?.every(isOurs) === false);
    const heritage = foreign.map((base) => ` extends ${checker.typeToString(base, undefined, FORMAT)}`).join("");
    const lines = [`${kind} ${name}${parameters}${heritage}`];
    // Subclasses can use protected members, and only the exported abstract classes are made for subclassing.
    const hidden = ts.ModifierFlags.Private | (isAbstract ? 0 : ts.ModifierFlags.Protected);
    const addMembers = (holder: ts.Type): void => {
      const members = holder.getProperties().flatMap((member) => {
        const declaration = member.declarations?.[0];
        if (!declaration || !isOurs(declaration) || member.name.includes("#")) return [];
        // No subclass can name a protected member whose key is one of the runtime's own symbols.
        const isShown = !has(
          declaration,
          INTERNAL_KEY.test(member.name) ? hidden | ts.ModifierFlags.Protected : hidden,
        );
        return isShown ? [[checker.symbolToString(member), member] as const] : [];
      });
      for (const [key, member] of members.sort(([a], [b]) => (a < b ? -1 : 1)))
        lines.push(...this.describeMember(member, key, isExported));
    };
    if (isClass) {
      for (const signature of checker.getTypeOfSymbol(symbol).getConstructSignatures()) {
        const { declaration } = signature;
        if (declaration && has(declaration, hidden)) continue;
        if (declaration) this.search(declaration);
        if (declaration && isOurs(declaration)) this.checkComment(signature, declaration, "a constructor");
        lines.push(`new ${checker.signatureToString(signature, undefined, FORMAT)}`);
      }
      addMembers(checker.getTypeOfSymbol(symbol));
    }
    for (const signature of type.getCallSignatures())
      lines.push(checker.signatureToString(signature, undefined, FORMAT));
    for (const { declaration } of checker.getIndexInfosOfType(type)) if (declaration) lines.push(print(declaration));
    addMembers(type);
    return lines;
  }

  /** A tuple of names as the lists that `listOf` makes of it; any other line as it is. */
  private inParts(line: string): string[] {
    const [, head, names] = /^(\w+: readonly \[ )(.*) \]$/.exec(line) ?? [];
    if (head === undefined) return [line];
    const reported = this.reported.filter((each) => each.startsWith(head)).map((each) => each.slice(head.length, -2));
    return listOf(names!.split(", "), reported).map((list) => `${head}${list} ]`);
  }

  private describeMember(member: ts.Symbol, name: string, needsComment = true): string[] {
    const { checker } = this;
    const node = member.declarations![0]!;
    if (!(member.flags & ts.SymbolFlags.Value)) return this.describe(member, name, needsComment);
    this.described.add(member);
    for (const declaration of member.declarations!) this.search(declaration);
    if (needsComment && !has(node, ts.ModifierFlags.Protected)) this.checkComment(member, node, name);
    const isReadonly =
      has(node, ts.ModifierFlags.Readonly) || (member.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
    const head = [
      has(node, ts.ModifierFlags.Protected) ? "protected " : "",
      has(node, ts.ModifierFlags.Static) ? "static " : "",
      has(node, ts.ModifierFlags.Abstract) ? "abstract " : "",
      isReadonly ? "readonly " : "",
      name,
      member.flags & ts.SymbolFlags.Optional ? "?" : "",
    ].join("");
    const type = checker.getTypeOfSymbol(member);
    const signatures = checker.getNonNullableType(type).getCallSignatures();
    if (signatures.length === 0) {
      const line = `${head}: ${checker.typeToString(type, undefined, FORMAT)}`;
      // A getter that has gained a setter keeps its line.
      const wasReadonly = member.flags & ts.SymbolFlags.SetAccessor && this.reported.includes(`readonly ${line}`);
      return wasReadonly ? [`readonly ${line}`, `set ${line}`] : [line];
    }
    return signatures.map((signature) => head + checker.signatureToString(signature, undefined, FORMAT));
  }
}
