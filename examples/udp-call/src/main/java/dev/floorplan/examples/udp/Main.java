package dev.floorplan.examples.udp;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Plays the call. Exit status: 0 success, 1 the call or the capture failed, 2 a wrong call. */
public final class Main {
    private static final String USAGE = """
            Usage: examples/udp-call/run [--pcap FILE]
            Plays a call of two groups over UDP on loopback, and prints its ladder.
              --pcap FILE   Also save the packets, for Wireshark.
            """;

    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        System.exit(run(List.of(arguments), System.out, System.err));
    }

    static int run(List<String> arguments, PrintStream out, PrintStream err) throws InterruptedException {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            out.print(USAGE);
            return 0;
        }
        boolean captures = arguments.size() == 2 && arguments.get(0).equals("--pcap");
        if (!captures && !arguments.isEmpty()) {
            err.print("error: cannot use the arguments " + String.join(" ", arguments) + "\n" + USAGE);
            return 2;
        }
        Pcap capture;
        try {
            capture = Script.play(out);
        } catch (IOException | RuntimeException e) {
            err.println("error: the call failed: " + e.getMessage());
            return 1;
        }
        return captures ? save(capture, arguments.get(1), err) : 0;
    }

    private static int save(Pcap capture, String file, PrintStream err) {
        try {
            Files.write(Path.of(file), capture.bytes());
            err.println("Saved the packets in " + file + ".");
            return 0;
        } catch (IOException | InvalidPathException e) {
            err.println("error: cannot write " + file + ": " + reason(e));
            return 1;
        }
    }

    private static String reason(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "its folder does not exist";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException problem ? problem.getReason() : e.getMessage());
    }
}
