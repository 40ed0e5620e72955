import * as path from "node:path";
import * as vscode from "vscode";
import { type Executable, LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;
let restarting: Promise<void> = Promise.resolve();

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const files = vscode.workspace.createFileSystemWatcher("**/*.floor");
  const output = vscode.window.createOutputChannel("Floorplan", { log: true });
  // One after the other, so that two quick changes of the setting leave one server.
  const restart = () => (restarting = restarting.then(deactivate).then(() => start(files, output)));
  context.subscriptions.push(
    files,
    output,
    vscode.commands.registerCommand("floorplan.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("floorplan.path") && restart()),
  );
  return restart();
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that has already died cannot be stopped, and need not be.
  await stopping?.stop().catch(() => undefined);
}

async function start(files: vscode.FileSystemWatcher, output: vscode.LogOutputChannel): Promise<void> {
  const server = executable();
  const starting = new LanguageClient("floorplan", "Floorplan", server, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "floorplan" })),
    synchronize: { fileEvents: files },
    outputChannel: output,
  });
  try {
    await starting.start();
    client = starting;
  } catch {
    void offerSettings(server.command);
  }
}

async function offerSettings(command: string): Promise<void> {
  const message = `Cannot start ${command}. Set floorplan.path to the floorplan launcher or to floorplan.jar.`;
  if (await vscode.window.showErrorMessage(message, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "floorplan.path");
  }
}

function executable(): Executable {
  const setting = vscode.workspace.getConfiguration("floorplan").get<string>("path")?.trim() || "floorplan";
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? ".";
  if (setting.endsWith(".jar")) {
    const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin", "java") : "java";
    return { command: java, args: ["-jar", path.resolve(folder, setting), "lsp"] };
  }
  return { command: path.basename(setting) === setting ? setting : path.resolve(folder, setting), args: ["lsp"] };
}
