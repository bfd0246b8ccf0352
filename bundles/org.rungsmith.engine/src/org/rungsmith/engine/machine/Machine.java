// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.machine;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.rungsmith.engine.form.Program;
import org.rungsmith.engine.form.Routine;
import org.rungsmith.engine.internal.bytecode.ProgramCompiler;

/** A controller with a program loaded. It starts in STOP, with memory at zero. Not thread-safe. */
public final class Machine {
  private final Clock clock;
  private final Memory memory;
  private final Watchdog watchdog;
  private final Firmware firmware;
  private final IntConsumer routines;
  private boolean running;
  private boolean stopRequested;
  private Optional<String> fault = Optional.empty();

  public Machine(
      Program program,
      Watchdog.Limits limits,
      Function<Processor, Firmware> firmwareFactory,
      Clock clock) {
    this.clock = clock;
    memory =
        new Memory(new byte[program.memoryBytes()], program.byteOrder() == ByteOrder.BIG_ENDIAN);
    watchdog = new Watchdog(limits);
    firmware =
        firmwareFactory.apply(
            new FirmwareSide(program.routines().stream().map(Routine::name).toList()));
    routines = ProgramCompiler.compile(program, memory, watchdog, firmware.parts());
  }

  public Memory memory() {
    return memory;
  }

  public boolean isRunning() {
    return running;
  }

  /** Why the machine stopped by itself, until it is started again. */
  public Optional<String> fault() {
    return fault;
  }

  public void run() {
    if (!running) {
      running = true;
      stopRequested = false;
      fault = Optional.empty();
      firmware.enterRun(clock.nanos());
    }
  }

  public void stop() {
    if (running) {
      running = false;
      firmware.enterStop();
    }
  }

  /** One cycle, at the clock's present time. */
  public void scan() {
    if (!running) {
      firmware.idle(clock.nanos());
      return;
    }
    watchdog.beginScan();
    try {
      firmware.scan(clock.nanos());
    } catch (Fault e) {
      fault = Optional.of(e.getMessage());
      stopRequested = true;
    } catch (RuntimeException e) {
      // A defect of ours must not leave a controller that says RUN with its outputs frozen.
      fault = Optional.of(e.toString());
      stop();
      throw e;
    }
    if (stopRequested) {
      stop();
    }
  }

  private final class FirmwareSide implements Processor {
    private final List<String> routineNames;

    FirmwareSide(List<String> routineNames) {
      this.routineNames = routineNames;
    }

    @Override
    public Memory memory() {
      return memory;
    }

    @Override
    public Runnable routine(String name) {
      int index = routineNames.indexOf(name);
      if (index < 0) {
        throw new IllegalArgumentException("no routine " + name);
      }
      return () -> routines.accept(index);
    }

    @Override
    public void requestStop() {
      stopRequested = true;
    }
  }
}
