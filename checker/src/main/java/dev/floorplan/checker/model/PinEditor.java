package dev.floorplan.checker.model;

import dev.floorplan.ir.Location;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.FileTransaction;
import dev.floorplan.support.source.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites the numbers after {@code @states}, in all files or in none, and leaves every other octet as it is. */
public final class PinEditor {
    private static final String REFUSAL = "no @states was rewritten: ";
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

    private final Map<Path, byte[]> edits = new LinkedHashMap<>();

    /** The model has a pin. Nothing is written before {@link #commit}. */
    public void set(Model model, long states) {
        String name = model.file().name();
        try {
            Path file = Path.of(name).toRealPath();
            if (!Files.isWritable(file)) {
                throw new FaultException(REFUSAL + name + " is read-only");
            }
            byte[] edited = edited(model, Files.readAllBytes(file), states);
            byte[] other = edits.put(file, edited);
            if (other != null && !Arrays.equals(other, edited)) {
                throw new FaultException(REFUSAL + file + " serves two models with different counts");
            }
        } catch (IOException e) {
            throw new FaultException(REFUSAL + "cannot read " + name, e);
        }
    }

    public void commit() {
        FileTransaction transaction = new FileTransaction();
        edits.forEach(transaction::write);
        try {
            transaction.commit();
        } catch (IOException e) {
            throw new FaultException(REFUSAL + "cannot write", e);
        }
    }

    private static byte[] edited(Model model, byte[] octets, long states) {
        SourceFile file = model.file();
        Charset charset = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
                .map(Charset::forName)
                .filter(candidate -> SourceFile.of(file.name(), new String(octets, candidate))
                        .text()
                        .equals(file.text()))
                .findFirst()
                .orElseThrow(() -> new FaultException(REFUSAL + file.name() + " was edited during the check"));
        String text = new String(octets, charset);
        Remark pin = model.pin().orElseThrow();
        int start = offset(text, pin.location());
        // Counted from the end, because some decoders drop a byte-order mark.
        int before = octets.length - text.substring(start).getBytes(charset).length;
        ByteArrayOutputStream edited = new ByteArrayOutputStream();
        edited.write(octets, 0, before);
        edited.writeBytes((groupedLike(pin.text(), states)
                        + text.substring(start + pin.text().length()))
                .getBytes(charset));
        return edited.toByteArray();
    }

    private static int offset(String text, Location place) {
        int lineStart = text.startsWith("\uFEFF") ? 1 : 0;
        Matcher end = LINE_END.matcher(text);
        for (int line = 1; line < place.line() && end.find(); line++) {
            lineStart = end.end();
        }
        return lineStart + place.column() - 1;
    }

    private static String groupedLike(String old, long number) {
        return String.format(Locale.ROOT, "%,d", number)
                .replace(",", old.contains(",") ? "," : old.contains("_") ? "_" : "");
    }
}
