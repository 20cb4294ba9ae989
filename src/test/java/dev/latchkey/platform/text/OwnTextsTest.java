package dev.latchkey.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.SettingGroups;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnTextsTest {
    private final List<String> problems = new ArrayList<>();

    @TempDir
    private Path directory;

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-16BE, \uFEFF"})
    void aFileReadsAsEditorsSaveIt(String charset, String mark) throws IOException {
        Files.writeString(
                directory.resolve("Signup_pt_br.properties"),
                mark + "verify.intro = Olá, {lifetime} \r\n\r\n# A note\r\n",
                Charset.forName(charset));
        Files.createDirectory(directory.resolve("..data"));

        assertThat(read().of("signup", "pt-BR")).isEqualTo(Map.of("verify.intro", "Olá, {lifetime}"));
        assertThat(problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            signup_en.properties     | verify.headline=Hi     | unknown key verify.headline
            signup_en.properties     | verify.intro=Hi {name} | unknown placeholder {name}; it can have {app}, {lifetime}
            signup_en.properties     | verify.intro={ app }   | unknown placeholder { app }
            signup_en.properties     | verify.intro=          | verify.intro is empty
            signup_en.properties     | verify.intro=C:\\users | backslash
            signup_de.properties     | verify.intro=Grüße     | must be saved as UTF-8
            sms_en.properties        | code=Hello             | must hold {code}
            signups_en.properties    | verify.intro=Hi        | no texts named signups
            signup_en.properties.txt | verify.intro=Hi        | not named like
            """)
    void aMistakeIsNamedWithItsFile(String file, String content, String problem) throws IOException {
        Files.writeString(directory.resolve(file), content, Charset.forName("ISO-8859-1"));

        read();

        assertThat(problems).singleElement().asString().contains(file, problem);
    }

    @Test
    void aProblemStopsTheStart() {
        assertThat(SettingGroups.problemsWith(
                        Map.of("TEXTS_DIR", directory.resolve("absent").toString())))
                .contains("TEXTS_DIR must be a directory that can be read");
    }

    @Test
    void whateverIsAcceptedCanBeFilledIn() throws IOException {
        Random random = new Random(16);
        List<String> pieces = List.of("{", "}", "app", "{app}", "{lifetime}", "x", " ", "$1", "\\");
        int accepted = 0;
        for (int round = 0; round < 300; round++) {
            String text = random.ints(5, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            Files.writeString(directory.resolve("signup_en.properties"), "verify.intro=" + text);
            problems.clear();
            String read = read().of("signup", "en").get("verify.intro");
            if (problems.isEmpty()) {
                accepted++;
                assertThat(read.replaceAll("\\{(app|lifetime)}", "-")).doesNotContainPattern("\\{\\w+}");
            }
        }
        assertThat(accepted).isBetween(100, 299);
    }

    private OwnTexts read() {
        return OwnTexts.read(directory, problems::add);
    }
}
