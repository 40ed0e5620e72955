package dev.floorplan.checker;

import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.checker.model.Remark;
import java.util.List;

record TlaErrors(Workspace workspace, ModelFolder folder, List<Remark> witnesses) {
    String describe(String message) {
        return message + "\n";
    }
}
