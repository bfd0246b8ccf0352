// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.panels;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.family.ControlPanel;
import org.rungsmith.runtime.hardware.Property;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.runtime.wizards.Interview;
import org.rungsmith.runtime.wizards.Operands;
import org.rungsmith.s7200.internal.Messages;

/** Shows a loop, runs its auto-tuning, and gives it new coefficients. */
public final class TuningPanel implements ControlPanel {
  // Offsets in the loop table.
  private static final int GAIN = 12;
  private static final int INTEGRAL = 20;
  private static final int DERIVATIVE = 24;
  private static final int CONTROL = 40;
  private static final int RESULT = 42;
  private static final int CONFIGURATION = 43;
  private static final int DEVIATION = 44;
  private static final int HYSTERESIS = 48;
  private static final int STEP = 52;
  private static final int SUGGESTED = 60;
  private static final int TABLE_BYTES = 80;
  private static final int DONE = 0x80;

  private enum Response {
    FAST,
    MEDIUM,
    SLOW,
    VERY_SLOW
  }

  private final Operands operands;
  private final int number;
  private final int table;
  private final double low;
  private final double high;

  /** The setpoint goes from low to high. */
  public TuningPanel(PlcProject project, int number, int table, double low, double high) {
    operands = new Operands(project);
    this.number = number;
    this.table = table;
    this.low = low;
    this.high = high;
  }

  @Override
  public String title() {
    return Messages.text("tuning.title", number);
  }

  @Override
  public List<ControlPanel.Curve> plotted() {
    return Stream.of("SP", "PV", "Output")
        .map(name -> new ControlPanel.Curve(name, "PID" + number + "_" + name + ":real"))
        .toList();
  }

  @Override
  public ControlPanel.Display read(Connection connection)
      throws ConnectionException, InvalidTextException {
    ByteBuffer loop = tableOf(connection);
    int status = loop.get(CONTROL + 1) & 0xFF;
    int result = loop.get(RESULT) & 0xFF;
    String[] warnings = Messages.text("tuning.warnings").split("\\|");
    return Operands.pairs(
        Messages.text("tuning.setpoint"),
        rounded(low + (high - low) * loop.getFloat(4)),
        Messages.text("tuning.process"),
        rounded(low + (high - low) * loop.getFloat(0)),
        Messages.text("tuning.output"),
        rounded(100 * loop.getFloat(8)),
        Messages.text("tuning.present"),
        coefficients(loop, GAIN, INTEGRAL, DERIVATIVE),
        Messages.text("tuning.suggested"),
        result == DONE ? coefficients(loop, SUGGESTED, SUGGESTED + 4, SUGGESTED + 8) : "",
        Messages.text("tuning.state"),
        (status & 8) != 0
            ? Messages.text("tuning.noise")
            : (status & 1) != 0
                ? Messages.text("tuning.swinging")
                : result < DONE
                    ? ""
                    : Operands.explain(
                        Integer.toString(result - DONE), Messages.text("tuning.results")),
        Messages.text("tuning.warning"),
        IntStream.range(0, warnings.length)
            .filter(bit -> (status >> 5 + bit & 1) != 0)
            .mapToObj(bit -> warnings[bit])
            .collect(Collectors.joining(" ")));
  }

  @Override
  public List<Property> fields() {
    Interview interview = new Interview(Map.of());
    askForStart(interview);
    askForCoefficients(interview);
    return interview.questions();
  }

  @Override
  public List<String> commands() {
    return List.of(Messages.text("tuning.commands").split("\\|"));
  }

  @Override
  public void perform(String command, Map<String, String> values, Connection connection)
      throws ConnectionException, InvalidTextException {
    Interview interview = new Interview(values);
    List<Map.Entry<String, Integer>> writes =
        switch (commands().indexOf(command)) {
          case 0 -> askForStart(interview);
          case 1 -> List.of(byteAt(CONTROL, 0));
          case 2 -> suggested(tableOf(connection));
          default -> askForCoefficients(interview);
        };
    interview.requireValid();
    operands.write(connection, writes);
  }

  private List<Map.Entry<String, Integer>> askForStart(Interview interview) {
    interview.page(title());
    int response =
        interview
            .choice(
                "response",
                Messages.text("tuning.response"),
                Response.MEDIUM,
                Messages.text("tuning.responses"))
            .ordinal();
    double step = interview.real("step", Messages.text("tuning.step"), 0.1, 0.05, 0.4);
    OptionalDouble hysteresis =
        optional(interview, "hysteresis", Messages.text("tuning.hysteresis"), 0.005, 0.1);
    OptionalDouble deviation =
        optional(interview, "deviation", Messages.text("tuning.deviation"), 0.025, 0.25);
    return List.of(
        realAt(STEP, step),
        realAt(HYSTERESIS, hysteresis.orElse(0.02)),
        realAt(DEVIATION, deviation.orElse(0.08)),
        byteAt(
            CONFIGURATION,
            response << 2 | (deviation.isEmpty() ? 2 : 0) | (hysteresis.isEmpty() ? 1 : 0)),
        byteAt(CONTROL, 1),
        byteAt(RESULT, 0));
  }

  /** What is left empty stays as it is. */
  private List<Map.Entry<String, Integer>> askForCoefficients(Interview interview) {
    interview.page(title());
    List<Map.Entry<String, Integer>> writes = new ArrayList<>();
    optional(interview, "gain", Messages.text("pid.gain"), -1e9, 1e9)
        .ifPresent(gain -> writes.add(realAt(GAIN, gain)));
    optional(interview, "integral", Messages.text("tuning.integral"), 0, 1e9)
        .ifPresent(
            time -> writes.add(realAt(INTEGRAL, time == 0 ? Double.POSITIVE_INFINITY : time)));
    optional(interview, "derivative", Messages.text("pid.derivative"), 0, 1e9)
        .ifPresent(time -> writes.add(realAt(DERIVATIVE, time)));
    return writes;
  }

  private List<Map.Entry<String, Integer>> suggested(ByteBuffer loop) throws ConnectionException {
    if ((loop.get(RESULT) & 0xFF) != DONE) {
      throw new ConnectionException(Messages.text("tuning.nothing"));
    }
    return List.of(
        realAt(GAIN, loop.getFloat(SUGGESTED)),
        realAt(INTEGRAL, loop.getFloat(SUGGESTED + 4)),
        realAt(DERIVATIVE, loop.getFloat(SUGGESTED + 8)));
  }

  private static OptionalDouble optional(
      Interview interview, String name, String label, double least, double most) {
    double value = interview.real(name, label, Double.NaN, least, most);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private ByteBuffer tableOf(Connection connection)
      throws ConnectionException, InvalidTextException {
    List<String> names =
        IntStream.range(0, TABLE_BYTES / Float.BYTES)
            .mapToObj(i -> "VD" + (table + i * Float.BYTES))
            .toList();
    ByteBuffer loop = ByteBuffer.allocate(TABLE_BYTES);
    names.stream().mapToInt(operands.read(connection, names)).forEach(loop::putInt);
    return loop;
  }

  private static String coefficients(ByteBuffer loop, int... offsets) {
    return IntStream.of(offsets)
        .mapToObj(offset -> rounded(loop.getFloat(offset)))
        .collect(Collectors.joining(", "));
  }

  private static String rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(4)).toPlainString()
        : value > 0 ? "∞" : "?";
  }

  private Map.Entry<String, Integer> realAt(int offset, double value) {
    return Map.entry("VD" + (table + offset), Float.floatToIntBits((float) value));
  }

  private Map.Entry<String, Integer> byteAt(int offset, int value) {
    return Map.entry("VB" + (table + offset), value);
  }
}
