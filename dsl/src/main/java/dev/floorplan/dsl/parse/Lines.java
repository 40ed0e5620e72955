package dev.floorplan.dsl.parse;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Maps offsets in a file to lines and columns. */
public final class Lines {
    private final SourceFile source;
    private final @Nullable Origins origins;
    private final int[] starts;

    /** For text that was put together from several files. */
    public interface Origins {
        Location locate(int offset, int length);
    }

    Lines(SourceFile source, @Nullable Origins origins) {
        this.origins = origins;
        this.source = source;
        String text = source.text();
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                .toArray();
    }

    /** The span, cut at the end of its first line. */
    public Location locate(int offset, int length) {
        if (origins != null) {
            return origins.locate(offset, length);
        }
        int line = lineAt(offset);
        return new Location(source.name(), line + 1, offset - starts[line] + 1, Math.min(length, end(line) - offset));
    }

    int count() {
        return starts.length;
    }

    int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    int start(int line) {
        return line < starts.length ? starts[line] : source.text().length();
    }

    int end(int line) {
        return line + 1 < starts.length ? starts[line + 1] - 1 : source.text().length();
    }
}
