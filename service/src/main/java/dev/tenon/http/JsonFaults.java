package dev.tenon.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.tenon.engine.Wording;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why JSON is malformed. Jackson's messages name its own classes and settings, so none is passed on. */
final class JsonFaults {
    /** The pattern's group, if it has one, takes the place of %s. */
    private record Fault(Pattern jacksons, String own) {}

    private static final List<Fault> FAULTS = List.of(
            fault("Duplicate field '(.*)'$", "the field %s is given twice"),
            fault("Unexpected end-of-input", "the text ends too early"),
            fault("Invalid UTF-(?:8|32)", "these bytes are not UTF-8"),
            fault("Illegal unquoted character", "a line break or other control character in a string must be escaped"),
            fault("Unrecognized character escape '(.)'", "%s cannot follow a backslash"),
            fault("Unexpected character .*expected a hex-digit", "\\u must be followed by four hexadecimal digits"),
            fault("Unexpected character \\('/'", "JSON has no comments"),
            fault("Unexpected character \\('(.)'.*comma", "expected a comma before %s"),
            fault("Unexpected character \\('(.)'.*colon", "expected a colon before %s"),
            fault("Unexpected character \\('(.)'.*field name", "expected a name in double quotes, but found %s"),
            fault("Unexpected (?:character \\(|close marker )'(.)'", "%s cannot stand here"),
            fault("(?:Unrecognized|Non-standard) token '([^']*)'", "%s is not a value; a string needs double quotes"),
            fault("Invalid numeric value", "the number is malformed"));

    private JsonFaults() {}

    private static Fault fault(String start, String own) {
        return new Fault(Pattern.compile(start, Pattern.DOTALL), own);
    }

    static String describe(JsonProcessingException malformed) {
        if (malformed instanceof StreamConstraintsException) return "a name or a number is too long";
        for (Fault fault : FAULTS) {
            Matcher match = fault.jacksons.matcher(String.valueOf(malformed.getOriginalMessage()));
            if (match.lookingAt())
                return match.groupCount() == 0 ? fault.own : fault.own.replace("%s", Wording.quote(match.group(1)));
        }
        return "this character cannot stand here";
    }
}
