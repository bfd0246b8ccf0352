// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.online.internal.debug;

import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.sourcelookup.ISourceDisplay;
import org.rungsmith.ui.online.internal.Messages;

/** The block that runs at one depth of the call stack. */
final class BlockFrame extends PlcElement implements IStackFrame {
  private final ScanThread thread;
  private final int depth;

  BlockFrame(ScanThread thread, int depth) {
    super(thread.subject(), thread.getDebugTarget());
    this.thread = thread;
    this.depth = depth;
  }

  @Override
  ScanThread thread() {
    return thread;
  }

  @Override
  public IThread getThread() {
    return thread;
  }

  @Override
  public String getName() {
    return thread
        .frameAt(depth)
        .map(
            frame ->
                Messages.text(
                    "breakpoint.line", frame.block(), Integer.toString(frame.place().line())))
        .orElse("");
  }

  @Override
  public IVariable[] getVariables() {
    return thread.frameAt(depth).stream()
        .flatMap(frame -> frame.variables().stream())
        .map(value -> new FrameVariable(getDebugTarget(), value))
        .toArray(IVariable[]::new);
  }

  @Override
  public boolean hasVariables() {
    return thread.frameAt(depth).isPresent();
  }

  @Override
  public int getLineNumber() {
    return thread.frameAt(depth).map(frame -> frame.place().line()).orElse(-1);
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[0];
  }

  @Override
  public boolean hasRegisterGroups() {
    return false;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    ISourceDisplay display =
        (element, page, anew) ->
            thread.frameAt(depth).ifPresent(frame -> DebugSession.reveal(subject(), frame.place()));
    return type == ISourceDisplay.class ? type.cast(display) : super.getAdapter(type);
  }
}
