package dev.floorplan.generator.tla;

import dev.floorplan.ir.Spec;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the spec's names are called in TLA+. Each mapping is one to one, and no result is a keyword.
 *
 * <p>An operator is {@code Owner_Kind_name} or {@code Kind_name}. Owners have no bare underscore and are never a kind,
 * so two operators cannot collide.
 */
public final class TlaNames {
    public static final String LIBRARY_MODULE = "Floorplan";

    /** The name under which a state outside its declared types is reported, beside the spec's invariants. */
    public static final String TYPE_INVARIANT = "Fp_TypeOK";

    /** The same for a step that sends a message which the encoder refuses. */
    public static final String SEND_INVARIANT = "Fp_Sendable";

    private static final Pattern RESERVED_MEMBER = Pattern.compile("(type|timers|ACTION|ASSUME|ASSUMPTION|AXIOM|BOOLEAN"
            + "|BY|CASE|CHOOSE|CONSTANTS?|COROLLARY|DEFS?|DEFINE|DOMAIN|ELSE|ENABLED|EXCEPT|EXTENDS|FALSE|HAVE|HIDE|IF"
            + "|IN|INSTANCE|LAMBDA|LEMMA|LET|LOCAL|MODULE|NEW|OBVIOUS|OMITTED|ONLY|OTHER|PICK|PROOF|PROPOSITION|PROVE"
            + "|QED|RECURSIVE|STATE|STRING|SUBSET|SUFFICES|TAKE|TEMPORAL|THEN|THEOREM|TRUE|UNCHANGED|UNION|USE"
            + "|VARIABLES?|WITH|WITNESS)_*");
    private static final Pattern NO_IDENTIFIER = Pattern.compile("x*([WS]F_.*|[_0-9]+)");
    private static final Pattern RESERVED_OWNER = Pattern.compile("x*(Fp|New|Const|Values|Codes|Is|Fn|v|[WS]F(_.*)?)");
    private static final Pattern PLAIN_LOCAL = Pattern.compile("(?!(config|node|key|[re][0-9]+)$)[a-z][A-Za-z0-9]*");
    private static final Pattern ODD_CHARACTER = Pattern.compile("[^A-Za-z0-9_]");

    private TlaNames() {}

    /** The record field for a member, variable, machine, option or parameter. */
    public static String member(String name) {
        if (RESERVED_MEMBER.matcher(name).matches()) {
            return name + "_";
        }
        return NO_IDENTIFIER.matcher(name).matches() ? "x" + name : name;
    }

    public static String typesModule(Spec spec) {
        return owner(spec.name()) + "Types";
    }

    public static String nodeModule(String node) {
        return owner(node) + "Node";
    }

    public static String defaultModel(String node) {
        return owner(node) + "Default";
    }

    /** An operator of a node or machine, such as {@code operator("Chair", "Step")}. */
    public static String operator(String owner, String suffix) {
        return owner(owner) + "_" + identifier(suffix);
    }

    static String function(@Nullable String owner, String name) {
        return owner == null ? "Fn_" + identifier(name) : operator(owner, "Fn_" + name);
    }

    static String procedure(String owner, String name) {
        return operator(owner, "Do_" + name);
    }

    /** TLA+ lets no name hide another, so anything that might be an operator's name is set apart. */
    static String local(String name) {
        return PLAIN_LOCAL.matcher(name).matches() ? name : "v_" + identifier(name);
    }

    private static String owner(String name) {
        return (RESERVED_OWNER.matcher(name).matches() ? "x" : "") + name.replace("_", "_0");
    }

    /** The names that the front end makes up may hold any character. */
    private static String identifier(String name) {
        return ODD_CHARACTER
                .matcher(name)
                .replaceAll(odd -> "_" + (int) odd.group().charAt(0) + "_");
    }
}
