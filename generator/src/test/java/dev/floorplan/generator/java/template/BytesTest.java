package dev.floorplan.generator.java.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytesTest {
    @Property(tries = 100)
    void hexadecimalIsThatOfTheJdk(@ForAll byte[] octets) {
        String digits = HexFormat.of().formatHex(octets);

        assertThat(Bytes.of(octets)).hasToString(digits);
        assertThat(Bytes.fromHex(digits).toArray()).isEqualTo(octets);
        assertThat(Bytes.fromHex(digits.toUpperCase(Locale.ROOT)).toArray()).isEqualTo(octets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "0g", "-1", " 1", "\uff11\uff12"})
    void otherTextIsRefused(String digits) {
        assertThatIllegalArgumentException().isThrownBy(() -> Bytes.fromHex(digits));
    }
}
