// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.cpu;

import java.util.List;
import org.rungsmith.engine.machine.Firmware;
import org.rungsmith.engine.machine.Memory;
import org.rungsmith.engine.machine.Processor;
import org.rungsmith.s7200.internal.addresses.CpuLimits;
import org.rungsmith.s7200.internal.check.BlockId;

/** The S7-200's scan cycle. */
final class S7Firmware implements Firmware {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final Memory memory;
  private final Runnable main;
  private final Timers timers;
  private final SpecialMemory special;
  private final RunErrors errors;
  private final List<Object> parts;
  private long runStart;
  private long scans;
  private long lastScanMillis;
  private boolean hasRun;

  S7Firmware(Processor processor, CpuLimits limits, List<String> origins) {
    memory = processor.memory();
    main = processor.routine(BlockId.MAIN.toString());
    timers = new Timers(memory);
    special = new SpecialMemory(memory, limits.isSmart());
    errors = new RunErrors(memory, limits.isSmart(), origins);
    StatusBits status = new StatusBits(memory);
    Counters counters = new Counters(memory);
    Pointers pointers = new Pointers(memory, limits, errors);
    parts =
        List.of(
            timers,
            counters,
            pointers,
            errors,
            new Mathematics(status),
            new Conversions(status),
            new Shifts(status),
            new Moves(memory, pointers, errors),
            new BitRanges(memory, pointers, timers, counters, status, errors),
            new Control(processor, errors));
  }

  @Override
  public List<Object> parts() {
    return parts;
  }

  @Override
  public void enterRun(long now) {
    runStart = now;
    scans = 0;
    lastScanMillis = 0;
    memory.clear(Layout.EDGES, Layout.EDGE_BYTES);
    timers.enterRun();
    errors.clear();
  }

  @Override
  public void scan(long now) {
    long millis = (now - runStart) / NANOS_PER_MILLI;
    readInputs();
    special.beginScan(scans, millis, millis - lastScanMillis, !hasRun);
    timers.beginScan(lastScanMillis, millis);
    scans++;
    lastScanMillis = millis;
    hasRun = true;
    // A fault may have left a subroutine's frame current.
    memory.setWord(Layout.FRAME, 0);
    main.run();
    memory.copy(Layout.OUTPUTS, Layout.OUTPUT_TERMINALS, Layout.IMAGE_BYTES);
  }

  @Override
  public void idle(long now) {
    readInputs();
  }

  @Override
  public void enterStop() {
    memory.clear(Layout.OUTPUTS, Layout.IMAGE_BYTES);
    memory.clear(Layout.OUTPUT_TERMINALS, Layout.IMAGE_BYTES);
    memory.clear(Layout.ANALOG_OUTPUTS, Layout.ANALOG_BYTES);
  }

  private void readInputs() {
    memory.copy(Layout.INPUT_TERMINALS, Layout.INPUTS, Layout.IMAGE_BYTES);
  }
}
