package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.floorplan.support.FaultException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What would otherwise go unchecked in silence is refused before TLC starts. */
class MistakeTest extends ProjectTest {
    @Test
    void allMistakesInModelsAreToldAtOnce() {
        project.model(
                        "\\* @state 3\n\\* @states many\n\\* @expect OneInsid\nINVARIANT OneInside PROPERTY BothEnter SYMMETRY S")
                .write("tla/Visit (copy).cfg", "")
                .write("tla/Visiting.cfg", "")
                .write("tla/PorterNode.tla", "---- MODULE PorterNode ----")
                .write("tla/Old.tla", "\\* caf\u00e9".getBytes(StandardCharsets.ISO_8859_1))
                .write(
                        "tla/Loose.tla",
                        "\\* @witness TRUE\n\nA == 1\n\\* @witnes TRUE\n\\* @type: Int;\n(* @states 1 *)\nB == 2");
        assertEquals("""
                tla/Old.tla:1:7: error: the byte 0xE9 is not valid UTF-8; the file may be in a legacy code page
                  help: save the file as UTF-8
                tla/Loose.tla:1:13: error: this witness belongs to no property
                  help: put it directly above the property's definition, or in the .cfg file
                tla/Loose.tla:4:12: error: unknown tag @witnes
                  help: did you mean "witness"?
                tla/Loose.tla:6:12: error: @states belongs in the model's .cfg file
                tla/Visit (copy).cfg:1:1: error: this is no model's name
                  help: use Module.cfg, Module-variant.cfg or Module.profile.cfg
                tla/Visiting.cfg:1:1: error: there is no Visiting.tla beside this model
                  help: there are Loose, Old, PorterNode, Visit
                tla/PorterNode.tla:1:1: error: the name PorterNode is kept for a generated module
                  help: rename this one
                tla/Visit.cfg:1:11: error: unknown tag @state
                  help: did you mean "states"?
                tla/Visit.cfg:2:12: error: expected a number after @states
                tla/Visit.cfg:3:12: error: Visit does not check "OneInsid"
                  help: did you mean "OneInside"?
                tla/Visit.cfg:4:40: error: with symmetry, TLC can miss a violation of a temporal property
                  help: check the properties in a model without SYMMETRY
                """, mistakes());
    }

    @Test
    void aMutantMustNameAPropertyThatHoldsWithoutIt() {
        project.model("\\* @expect FirstStaysOut\nINVARIANTS OneInside FirstStaysOut")
                .write("mutants/a.floor", OPEN_TO_ALL)
                .write("mutants/b.floor", """
                        // @breaks Visit
                        // @with nowhere.floor
                        // @breaks Vist OneInside
                        // @breaks Visit FirstStaysOut
                        """ + OPEN_TO_ALL);
        assertEquals("""
                mutants/b.floor:1:12: error: expected a model and a property after @breaks
                mutants/b.floor:2:10: error: there is no file mutants/nowhere.floor
                mutants/a.floor:1:1: error: this change does not say what it breaks
                  help: add // @breaks MODEL PROPERTY
                mutants/b.floor:3:12: error: there is no model "Vist"
                  help: did you mean "Visit"?
                mutants/b.floor:4:12: error: Visit does not show that "FirstStaysOut" holds
                  help: there are OneInside, OneGuest, Fp_TypeOK, Fp_Sendable
                """, mistakes().replace("mutants\\", "mutants/"));
    }

    @Test
    void anEmptyModuleIsNamed() {
        project.model("").write("tla/Visit.tla", "");
        assertEquals(
                "tla/Visit.tla:1:1: error: this file holds no module\n  help: begin it with ---- MODULE Visit ----\n",
                mistakes());
    }

    @Test
    void aNameOrProfileThatSelectsNothingIsAFault() {
        project.model("").options.only(List.of("Vsit"));
        assertEquals("the profile ci has nothing named \"Vsit\"; did you mean \"Visit\"?", fault());
        project.options.only(List.of()).profile("deep");
        assertEquals("no model has the profile \"deep\"; there is ci", fault());
    }

    private String fault() {
        return project.relative(
                assertThrows(FaultException.class, project::check).getMessage());
    }

    private String mistakes() {
        return fault().lines()
                .filter(line -> line.contains(": error: ") || line.startsWith("  help: "))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
