package org.tolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tolchain.Jar.Run;
import org.tolchain.io.text.Disk;

/** What only a process of its own can show: what it loads, its locale, its heap, and writes that fail. */
class JarIT {
    @TempDir
    static Path folder;

    private static Jar jar;

    @BeforeAll
    static void copy() throws IOException {
        jar = Jar.copiedTo(folder);
        Files.copy(Path.of("sample-assemblies/motor.tol.json"), folder.resolve("motor.tol.json"));
    }

    @Test
    void itCarriesJavaFxForThreeSystemsAndNamesEveryLibrary() throws IOException, InterruptedException {
        try (ZipFile zip = new ZipFile(folder.resolve("tolchain.jar").toFile())) {
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            assertThat(names)
                    .contains(
                            "glass.dll",
                            "libglassgtk3.so",
                            "libglass.dylib",
                            "com/sun/glass/ui/win/WinApplication.class",
                            "com/sun/glass/ui/gtk/GtkApplication.class",
                            "com/sun/glass/ui/mac/MacApplication.class");
            assertThat(jar.run("about").out())
                    .contains(names.stream()
                            .filter(name -> name.matches("META-INF/maven/.*/pom.xml") && !name.contains("tolchain"))
                            .map(name -> name.split("/", -1)[3])
                            .toList());
        }
        assertThat(jar.run("--version").out()).matches("Tolchain \\d+\\.\\d+\\.\\d+\\s+");
    }

    @Test
    void analyzeLoadsNeitherJavaFxNorTheDatabase() throws IOException, InterruptedException {
        assertThat(jar.run("-Xlog:class+load analyze motor.tol.json --samples 1000")
                        .out())
                .contains("org.tolchain.stack.model.Exact", "PASS")
                .doesNotContain("javafx.", "org.sqlite", "java.sql.Driver", "pdfbox");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheWindowSaysSo() throws IOException, InterruptedException {
        Run run = jar.run("motor.tol.json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("need no display").doesNotContain("\tat ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "report motor.tol.json --samples 999 --date 2026-01-31 -o OUT.pdf",
                "report motor.tol.json --samples 999 --date 2026-01-31 -o OUT.xlsx",
                "convert motor.tol.json OUT.dxf",
                "convert motor.tol.json OUT.png",
                "convert motor.tol.json OUT.tol.json",
                "convert motor.tol.json OUT.csv",
                "analyze motor.tol.json --samples 999 --json",
                "lookup 0.8in"
            })
    void resultsAndFilesAreTheSameInAnyLocale(String line) throws IOException, InterruptedException {
        Set<String> outcomes = new HashSet<>();
        for (String locale : List.of(
                "-Duser.language=tr -Dfile.encoding=ISO-8859-9 -Duser.timezone=Asia/Tokyo",
                "-Duser.language=ar -Duser.country=EG -Dfile.encoding=UTF-8")) {
            Run run = jar.run(locale + " " + line);
            assertThat(run.status()).as(run.out()).isZero();
            outcomes.add(run.out()
                    + (line.contains("OUT")
                            ? Disk.digest(Disk.read(folder.resolve(line.substring(line.indexOf("OUT")))))
                            : ""));
        }
        assertThat(outcomes).hasSize(1);
    }

    private static void assertSaveFails(List<String> wrapper, Path file, String says)
            throws IOException, InterruptedException {
        Run run = jar.run(wrapper, "convert motor.tol.json " + folder.relativize(file));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("old.tol.json", says);
        assertThat(file).hasContent("old");
        assertThat(file.getParent().toFile().list()).hasSize(1);
    }

    /** A limit on the size of files fails the write halfway, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aWriteThatRunsOutOfRoomLeavesTheOldFileWhole() throws IOException, InterruptedException {
        assertSaveFails(
                List.of("prlimit", "--fsize=2000"),
                Files.writeString(Files.createDirectory(folder.resolve("full")).resolve("old.tol.json"), "old"),
                "cannot be written");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyFolderLeavesTheOldFileWhole() throws IOException, InterruptedException {
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("locked")).resolve("old.tol.json"), "old");
        assertThat(file.getParent().toFile().setWritable(false, false)).isTrue();
        // Root writes anywhere, unless it gives that right up.
        assertSaveFails(
                Files.isWritable(file.getParent())
                        ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                        : List.of(),
                file,
                "permission is denied");
    }

    private static void fill(OutputStream out, String head, String unit, int count, String tail) throws IOException {
        byte[] thousand = unit.repeat(1000).getBytes(UTF_8);
        out.write(head.getBytes(UTF_8));
        for (int i = 0; i < count / 1000; i++) {
            out.write(thousand);
        }
        out.write(tail.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.json | {\"title\": \"           | xxxxxxxxxx      | 7000000  | 64 MB",
                "b.json | {\"geometry\": [[        | 0,              | 30000000 | 3,000,000 values",
                "c.json | {\"geometry\": [         | {},             | 301000   | 300,000 entries",
                "d.json | {\"dimensions\": [       | {},             | 21000    | 20,000 entries",
                "e.json | {\"stacks\": [           | {},             | 2000     | 1,000 entries",
                "f.json | {\"stacks\":             | [               | 9000000  | 32 deep",
                "g.dxf  | 0¶SECTION¶2¶ENTITIES¶    | 0¶A¶            | 15000000 | 1,000,000 entities",
                "h.csv  | Name,Size,Tol¶           | a,1,0.1¶        | 8000000  | 5,000 rows",
                "i.csv  | Name,Size,Tol¶           | a,1,0.1¶        | 3000     | 2,000 links",
                "worksheets/sheet1.xml | <w>       | <row></row>     | 24000000 | 250 MB",
                "worksheets/sheet1.xml | <w><row>  | <c></c>         | 9000000  | 16 MB",
                "sharedStrings.xml     | <sst>     | <si></si>       | 9000000  | 25 MB"
            })
    void inputPastALimitIsRefusedByThatLimit(String name, String head, String unit, int count, String says)
            throws IOException, InterruptedException {
        Path file = folder.resolve(name.endsWith(".xml") ? "book.xlsx" : name);
        try (OutputStream out = Files.newOutputStream(file)) {
            if (name.endsWith(".xml")) {
                try (ZipOutputStream zip = new ZipOutputStream(out)) {
                    zip.putNextEntry(new ZipEntry("xl/" + name));
                    fill(zip, head, unit, count, "");
                }
            } else {
                fill(out, head.replace('¶', '\n'), unit.replace('¶', '\n'), count, "");
            }
        }
        Run run = jar.run("analyze " + file.getFileName());
        Files.delete(file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains(file.getFileName().toString(), says);
    }
}
