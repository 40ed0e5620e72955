package dev.floorplan.maven;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SpecInput;
import dev.floorplan.support.source.SpecSources;
import java.io.File;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Shows diagnostics in Maven's log and, when an IDE runs the build, as markers in its editor. */
final class Markers implements SpecInput.Listener {
    private final BuildContext context;
    private final Log log;

    Markers(BuildContext context, Log log, SpecSources sources) {
        this.context = context;
        this.log = log;
        sources.all().forEach(file -> context.removeMessages(new File(file.name())));
    }

    @Override
    public void report(Diagnostic diagnostic, String printed) {
        if (diagnostic.isError()) {
            log.error(printed.stripTrailing());
        } else {
            log.warn(printed.stripTrailing());
        }
        // Outside an IDE the context would only log the message a second time.
        if (!context.getClass().getSimpleName().equals("DefaultBuildContext")) {
            Location place = diagnostic.location();
            context.addMessage(
                    new File(place.file()),
                    place.line(),
                    place.column(),
                    diagnostic.message() + (diagnostic.help() == null ? "" : "; " + diagnostic.help()),
                    diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
                    null);
        }
    }
}
