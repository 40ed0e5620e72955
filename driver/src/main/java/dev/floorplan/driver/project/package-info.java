/** Which spec, changes and models go together: one answer for the plugin, the command line and the language server. */
@NullMarked
package dev.floorplan.driver.project;

import org.jspecify.annotations.NullMarked;
