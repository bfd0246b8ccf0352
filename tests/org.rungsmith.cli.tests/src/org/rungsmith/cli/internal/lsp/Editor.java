// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.cli.internal.lsp;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.rungsmith.fixtures.Fixtures;

/** An LSP client, joined to the server by two pipes. */
final class Editor implements LanguageClient, AutoCloseable {
  private final Pipe requests = Pipe.open();
  private final Pipe answers = Pipe.open();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, List<Diagnostic>> diagnostics = new ConcurrentHashMap<>();
  private final Future<Boolean> served;
  private final LanguageServer server;

  Editor() throws Exception {
    served =
        threads.submit(
            () ->
                PlcLanguageServer.serve(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(answers.sink())));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(answers.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            null);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams hello = new InitializeParams();
    hello.setCapabilities(new ClientCapabilities());
    server.initialize(hello).get();
  }

  TextDocumentService texts() {
    return server.getTextDocumentService();
  }

  /** Lines have bars between them. */
  TextDocumentIdentifier open(Path file, String lines) {
    String uri = file.toUri().toString();
    texts()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(uri, "plc", 1, lines.replace("|", "\r\n"))));
    return new TextDocumentIdentifier(uri);
  }

  void type(TextDocumentIdentifier file, String lines) {
    texts()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(file.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(lines.replace("|", "\r\n")))));
  }

  /** Waits until the file's problems, each as its range and message, match a pattern. */
  void awaitProblems(TextDocumentIdentifier file, String pattern) throws Exception {
    Fixtures.await(
        pattern,
        () ->
            diagnostics.containsKey(file.getUri())
                && diagnostics.get(file.getUri()).stream()
                    .map(found -> text(found.getRange()) + " " + found.getMessage().getLeft())
                    .collect(Collectors.joining("|"))
                    .matches(pattern));
  }

  static String text(Range range) {
    return range.getStart().getLine()
        + ":"
        + range.getStart().getCharacter()
        + "-"
        + range.getEnd().getCharacter();
  }

  /** Whether the server ended in good order. */
  boolean leave(boolean politely) throws Exception {
    if (politely) {
      server.shutdown().get();
      server.exit();
    } else {
      requests.sink().close();
    }
    return served.get();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams found) {
    diagnostics.put(found.getUri(), found.getDiagnostics());
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new AssertionError(event);
  }

  @Override
  public void showMessage(MessageParams message) {
    throw new AssertionError(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams message) {
    throw new AssertionError(message);
  }

  @Override
  public void logMessage(MessageParams message) {
    throw new AssertionError(message);
  }

  @Override
  public void close() throws IOException {
    requests.sink().close();
    answers.sink().close();
    threads.shutdown();
  }
}
