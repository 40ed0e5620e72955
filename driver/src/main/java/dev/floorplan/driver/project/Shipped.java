package dev.floorplan.driver.project;

import java.nio.file.Path;
import java.util.Optional;

/** The spec that a front brings along. */
public interface Shipped {
    /** It, if that is what {@code wanted} names. The other arguments are those of {@link Publication#of}. */
    Optional<Publication> artifact(Coordinates wanted, Path folder, boolean unpack);

    /** Its sources, if {@code folder} is a checkout of them. */
    Optional<Project> checkout(Path folder);
}
