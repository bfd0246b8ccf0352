// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.modicon.internal.firmware;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rungsmith.engine.machine.Memory;
import org.rungsmith.modicon.internal.blocks.Schedules;
import org.rungsmith.modicon.internal.functions.Bcd;
import org.rungsmith.modicon.internal.objects.Layout;

/** The date and time, their system words, and the schedules. */
final class WallClock {
  private static final LocalDateTime FIRST_START = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int LAST_YEAR = 2199;
  private static final List<ChronoUnit> ADJUSTED_UNITS =
      List.of(
          ChronoUnit.SECONDS,
          ChronoUnit.MINUTES,
          ChronoUnit.HOURS,
          ChronoUnit.DAYS,
          ChronoUnit.MONTHS,
          ChronoUnit.YEARS);

  private static final int SECONDS_PER_DAY = 86_400;

  private final Memory memory;
  private final SystemArea system;
  private final boolean exists;
  private final int[] schedules;

  // Kept from second to second, so that a scan allocates nothing but at midnight.
  private LocalDate today = LocalDate.EPOCH;
  private LocalDate yesterday = today.minusDays(1);

  WallClock(Memory memory, Download download) {
    this.memory = memory;
    system = new SystemArea(memory);
    exists = download.controller().hasClock();
    schedules = download.numbers("SCH");
  }

  void initialise() {
    set(FIRST_START);
  }

  Optional<LocalDateTime> read() {
    return exists ? Optional.of(time()) : Optional.empty();
  }

  /** False if there is no clock, or it cannot show that time. */
  boolean adjust(LocalDateTime time) {
    boolean valid = exists && !time.isBefore(FIRST_START) && time.getYear() <= LAST_YEAR;
    if (valid) {
      set(time);
      Register.LAST_SECOND.set(memory, 0);
      tick();
    }
    return valid;
  }

  void tick() {
    if (exists && Register.LAST_SECOND.swap(memory, second()) != second()) {
      LocalDate date = today();
      if (!system.bit(50)) {
        system.setWord(49, date.getDayOfWeek().getValue());
        write(50, date);
      }
      Register.SCHEDULES_DUE.set(
          memory, Schedules.due(memory, schedules, date, yesterday, secondOfDay() / 60));
    }
  }

  void writeSchedules() {
    Schedules.write(memory, schedules, (int) Register.SCHEDULES_DUE.get(memory));
  }

  /** Acts on the edges of %S50 and %S59. */
  void obey() {
    boolean released =
        Register.CLOCK_WAS_HELD.swap(memory, system.bit(50) ? 1 : 0) == 1 && !system.bit(50);
    boolean adjusted =
        Register.CLOCK_WAS_ADJUSTED.swap(memory, system.bit(59) ? 1 : 0) == 0 && system.bit(59);
    if (exists && (released || adjusted)) {
      Optional<LocalDateTime> wanted = released ? written() : Optional.of(adjustedTime());
      system.setBit(51, wanted.filter(this::adjust).isEmpty());
      Register.LAST_SECOND.set(memory, 0);
      tick();
    }
  }

  void noteStop(int cause) {
    if (exists) {
      write(54, today());
    }
    system.setWord(58, cause);
  }

  private LocalDateTime adjustedTime() {
    LocalDateTime time = time();
    int bits = system.word(59);
    for (int i = 0; i < ADJUSTED_UNITS.size(); i++) {
      time = time.plus((bits >> 1 + i & 1) - (bits >> 9 + i & 1), ADJUSTED_UNITS.get(i));
    }
    return time;
  }

  private Optional<LocalDateTime> written() {
    int[] parts =
        IntStream.rangeClosed(50, 53)
            .map(number -> Bcd.decode(system.word(number) & 0xFFFF))
            .toArray();
    try {
      return Optional.of(
          LocalDateTime.of(
              parts[3], parts[2] / 100, parts[2] % 100, parts[1] / 100, parts[1] % 100, parts[0]));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private void write(int firstWord, LocalDate date) {
    int second = secondOfDay();
    system.setWord(firstWord, Bcd.encode(second % 60));
    system.setWord(firstWord + 1, Bcd.encode(100 * (second / 3600) + second / 60 % 60));
    system.setWord(firstWord + 2, Bcd.encode(100 * date.getMonthValue() + date.getDayOfMonth()));
    system.setWord(firstWord + 3, Bcd.encode(date.getYear()));
  }

  private LocalDate today() {
    long day = Math.floorDiv(second(), SECONDS_PER_DAY);
    if (today.toEpochDay() != day) {
      today = LocalDate.ofEpochDay(day);
      yesterday = today.minusDays(1);
    }
    return today;
  }

  private int secondOfDay() {
    return Math.floorMod(second(), SECONDS_PER_DAY);
  }

  private void set(LocalDateTime time) {
    memory.setQword(
        Layout.CALENDAR_ORIGIN,
        time.toEpochSecond(ZoneOffset.UTC) * Register.SECOND - memory.qword(Layout.NOW));
  }

  private long second() {
    return (memory.qword(Layout.CALENDAR_ORIGIN) + memory.qword(Layout.NOW)) / Register.SECOND;
  }

  private LocalDateTime time() {
    return LocalDateTime.ofEpochSecond(second(), 0, ZoneOffset.UTC);
  }
}
