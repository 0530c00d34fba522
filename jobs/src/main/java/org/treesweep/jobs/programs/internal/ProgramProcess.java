package org.treesweep.jobs.programs.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One running program, which answers each line with one line. The caller's thread writes and reads,
 * and a watchdog ends the program if that takes too long or the work is cancelled.
 */
final class ProgramProcess implements AutoCloseable {
  private static final int MOST_ERROR_BYTES = 2000;
  private static final int MOST_ERROR_LINES = 12;
  private static final long WATCH_MILLIS = 50;
  private static final long SECONDS_TO_END = 2;

  /** The statuses of a shell that cannot run a command, or cannot find it. */
  private static final List<Integer> NOT_STARTED = List.of(126, 127);

  /**
   * With this, a program leads a group of processes, which can be ended whole even after it has
   * died.
   */
  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> Files.isExecutable(Path.of(path)))
          .findFirst();

  private final ExternalProgram program;
  private final BooleanSupplier isCancelled;
  private final Process process;
  private final InputStream answers;
  private final Thread errorReader;
  private final Thread watchdog;
  private final Thread atExit = new Thread(this::kill);
  private byte[] lastErrors = new byte[0];
  private boolean isKilled;

  /** The thread that waits for an answer, and since when; null between questions. */
  private volatile @Nullable Thread asker;

  private volatile long askedAt;
  private volatile boolean isLate;

  /** The program cannot go on. The message says what it did, as a clause. */
  static final class Misbehaviour extends RuntimeException {
    private static final long serialVersionUID = 1;

    Misbehaviour(String what) {
      super(what);
    }
  }

  ProgramProcess(ExternalProgram program, Path folder, BooleanSupplier isCancelled) {
    this.program = program;
    this.isCancelled = isCancelled;
    List<String> command =
        Stream.concat(SETSID.stream(), Stream.of("/bin/sh", "-c", program.command())).toList();
    try {
      process = new ProcessBuilder(command).directory(folder.toFile()).start();
    } catch (IOException e) {
      throw new Misbehaviour("could not be started (" + e.getMessage() + ")");
    }
    answers = new BufferedInputStream(process.getInputStream());
    Runtime.getRuntime().addShutdownHook(atExit);
    errorReader = daemon(this::keepLastErrors);
    watchdog = daemon(this::watch);
  }

  private Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "program " + program.name());
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Sends a line, and returns the answer, which may be at most so long. */
  String ask(String question, int mostBytes) {
    askedAt = System.nanoTime();
    asker = Thread.currentThread();
    try {
      process.getOutputStream().write((question + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int next = answers.read(); next != '\n'; next = answers.read()) {
        if (next < 0) {
          throw ended();
        }
        if (line.size() == mostBytes) {
          throw new Misbehaviour(
              "flooded its output with more than " + mostBytes + " bytes in one line");
        }
        line.write(next);
      }
      return line.toString(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw ended();
    } finally {
      asker = null;
    }
  }

  /**
   * Tells the program that no more questions follow, and makes sure that it has printed no more
   * lines than it was asked for. Any extra line would have shifted all later answers.
   */
  void finish() {
    try {
      process.getOutputStream().close();
      awaitEnd();
      if (answers.available() > 0) {
        throw new Misbehaviour(
            "printed more lines than it was asked for, so its answers may belong to other groups");
      }
    } catch (IOException e) {
      // Its output is closed, and so holds nothing more.
      return;
    }
  }

  private RuntimeException ended() {
    if (Thread.currentThread().isInterrupted() || isCancelled.getAsBoolean()) {
      return new CancellationException("The program " + program.name() + " was interrupted");
    }
    awaitEnd();
    return new Misbehaviour(
        isLate
            ? "gave no answer within "
                + BigDecimal.valueOf(program.timeout().toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString()
                + " s. It must flush each answer; if it needs longer, raise --program-timeout"
            : process.isAlive()
                ? "closed its input or its output"
                : "ended with status "
                    + process.exitValue()
                    + " before it answered"
                    + (NOT_STARTED.contains(process.exitValue())
                        ? ". The shell could not start it; give a script with its interpreter, as"
                            + " in 'python3 mine.py'"
                        : ""));
  }

  private void awaitEnd() {
    try {
      process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void watch() {
    try {
      while (true) {
        Thread.sleep(WATCH_MILLIS);
        Thread waiting = asker;
        if (waiting != null) {
          isLate = System.nanoTime() - askedAt > program.timeout().toNanos();
          if (isLate
              || waiting.isInterrupted()
              || isCancelled.getAsBoolean()
              || !process.isAlive()) {
            kill();
            return;
          }
        }
      }
    } catch (InterruptedException e) {
      // The program has been closed.
      return;
    }
  }

  private void keepLastErrors() {
    byte[] block = new byte[MOST_ERROR_BYTES];
    try {
      for (int count = 0; count >= 0; count = process.getErrorStream().read(block)) {
        synchronized (this) {
          int kept = Math.min(lastErrors.length, MOST_ERROR_BYTES - count);
          lastErrors =
              Arrays.copyOfRange(lastErrors, lastErrors.length - kept, lastErrors.length + count);
          System.arraycopy(block, 0, lastErrors, kept, count);
        }
      }
    } catch (IOException e) {
      // The program has been killed.
      return;
    }
  }

  /** Ends the program, and returns the last lines that it wrote as errors. */
  List<String> lastErrorLines() {
    close();
    try {
      errorReader.join(TimeUnit.SECONDS.toMillis(SECONDS_TO_END));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    synchronized (this) {
      List<String> lines =
          new String(lastErrors, StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceAll("\\p{Cc}", " "))
              .toList();
      return lines.subList(Math.max(0, lines.size() - MOST_ERROR_LINES), lines.size());
    }
  }

  private synchronized void kill() {
    if (isKilled) {
      return;
    }
    isKilled = true;
    List<ProcessHandle> family =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    family.forEach(ProcessHandle::destroyForcibly);
    try {
      if (SETSID.isPresent()) {
        new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid() + " 2>/dev/null")
            .start()
            .onExit()
            .join();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the program and all that it has started. */
  @Override
  public void close() {
    watchdog.interrupt();
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The JVM is shutting down already.
      return;
    }
  }
}
