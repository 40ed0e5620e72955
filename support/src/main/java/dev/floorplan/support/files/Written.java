package dev.floorplan.support.files;

import java.nio.file.Path;
import java.util.List;

/**
 * What happened to an output folder. Paths are relative to it.
 *
 * @param files all the output, changed or not
 * @param notices what the user should hear about files that they had edited
 */
public record Written(
        Path folder, List<String> files, List<String> changed, List<String> removed, List<String> notices) {

    public boolean touched() {
        return !changed.isEmpty() || !removed.isEmpty();
    }

    /** Such as "12 files in out/java (3 written, 1 removed)". */
    public String summary() {
        String work = changed.size() + " written" + (removed.isEmpty() ? "" : ", " + removed.size() + " removed");
        return files.size() + (files.size() == 1 ? " file in " : " files in ") + folder + " ("
                + (touched() ? work : "up to date") + ")";
    }
}
