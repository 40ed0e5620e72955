package dev.floorplan.checker.tlc;

import dev.floorplan.agent.observer.Protocol;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One forked JVM. It ends when its standard input closes, so it cannot outlive this process, however that ends. */
final class TlcProcess {
    private static final int MOST_OUTPUT = 4_000;

    /** {@code output} is what the JVM itself said, as when it could not start. */
    record Exit(boolean timedOut, int status, long states, String output) {}

    private final Process process;
    private final LongConsumer progress;
    private final StringBuilder output = new StringBuilder();
    private long states;

    private TlcProcess(Process process, LongConsumer progress) {
        this.process = process;
        this.progress = progress;
    }

    static Exit run(List<String> command, Path folder, @Nullable Duration timeout, LongConsumer progress)
            throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // These are meant for Maven or the command line, and a second choice of collector would stop the JVM.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            return new TlcProcess(process, progress).await(timeout);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the check was interrupted");
        } finally {
            process.destroyForcibly();
        }
    }

    private Exit await(@Nullable Duration timeout) throws InterruptedException {
        Thread reader = new Thread(this::readOutput, "TLC output");
        reader.setDaemon(true);
        reader.start();
        boolean ended = process.waitFor(timeout == null ? Long.MAX_VALUE : timeout.toMillis(), TimeUnit.MILLISECONDS);
        if (!ended) {
            process.destroyForcibly();
        }
        int status = process.waitFor();
        reader.join();
        return new Exit(!ended, status, states, output.toString().strip());
    }

    private void readOutput() {
        try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (line.matches(Protocol.PROGRESS + "\\d{1,18}")) {
                    states = Long.parseLong(line.substring(Protocol.PROGRESS.length()));
                    progress.accept(states);
                } else if (line.equals(Protocol.DONE)) {
                    // A JVM that exits while a thread is still reading waits for that thread for a while.
                    process.getOutputStream().close();
                } else if (output.length() < MOST_OUTPUT) {
                    output.append(line).append('\n');
                }
            }
        } catch (IOException e) {
            output.append(e.getMessage());
        }
    }
}
