// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.bytecode;

import org.rungsmith.engine.machine.Observer;

/** What the code with probes calls. */
public final class Tracer {
  private static final int MOST_VALUES = 32;

  private final int[] values = new int[MOST_VALUES];
  private Observer observer = (site, after, given) -> {};

  public void setObserver(Observer wanted) {
    observer = wanted;
  }

  public void put(int index, int value) {
    values[index] = value;
  }

  public void putReal(int index, float value) {
    values[index] = Float.floatToRawIntBits(value);
  }

  public void reached(int site, boolean after) {
    observer.reached(site, after, values);
  }

  public void enter(String routine) {
    observer.enter(routine);
  }

  public void leave() {
    observer.leave();
  }
}
