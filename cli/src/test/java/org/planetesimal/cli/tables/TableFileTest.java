package org.planetesimal.cli.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Batch;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.input.BatchTable;
import org.planetesimal.input.ModelTable;
import org.planetesimal.input.ModelTable.Model;

class TableFileTest {
  private static final String CLEAN = "label,mass_mearth,radius_km\nCafé noir,1234.5,0.8\nb,10,8\n";
  private static final List<Model> MODELS =
      List.of(model(1, "Café noir", 1234.5, 0.8), model(2, "b", 10, 8));

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "label,mass_mearth,radius_km\r\nCafe\u0301 noir,1234.5,0.8\rb,10,8",
        "sep=;\nlabel;Mass (Mearth);Radius (km);\nCafé noir;1.234,5;0,8;\n;;;\nb;10;8;\n;;;\n",
        "label\tMASS_MEARTH\tradius [m]\nCafé noir\t1.2345D+03\t800\n\n  \nb\t10\t8000\n",
        "label\t\tmass_mearth\tradius_km\nCafé noir\t1234.5\t\t0.8\nb\t\t10\t\t8\n",
        "label      Mass (Mearth)  Radius (km)\n-----  ---\nCafé noir  1234.5  0.8\nb 10 8\n",
        "# made today\n# label mass_mearth radius_km\n\"Café noir\" 1234.5 0.8\nb 1e1 8\n",
        "Mass and radius\n\nlabel mass_mearth radius_km\n\"Café noir\" 1234.5 0.8\nb 10 8\n",
        "\"My grid\nMass,,\nseed,5,\n" + CLEAN,
        "# label,mass_mearth,radius_km,seed\n" + CLEAN + "# c,1,1\n",
        "```csv\n" + CLEAN + "```\n",
        "label, mass_mearth, radius_km\n \"Café noir\", \"1,234.5\", 0.8 km\nb , 10, 8\n",
        "label,mass_mearth,radius\n-,Mearth,(m)\nCafé noir,1234.5,800\nb,10,8000\n"
      })
  void layoutsGiveTheSameModels(String text) throws IOException {
    assertThat(read(text)).isEqualTo(MODELS);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true"})
  void unicodeNeedsNoOption(String encoding, boolean marked) throws IOException {
    assertThat(read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(encoding), null)).isEqualTo(MODELS);
    assertThat(notes).isEmpty();
  }

  @Test
  void aWesternCodePageIsAssumedAloudAndAnotherIsAskedFor() throws IOException {
    assertThat(read(CLEAN.getBytes("windows-1252"), null)).isEqualTo(MODELS);
    assertThat(notes).singleElement().asString().contains("Line 2", "windows-1252");

    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "seed,label\n1,a\n2,диск\n".getBytes(cyrillic);
    assertThatThrownBy(() -> read(bytes, null)).hasMessageContainingAll("Line 3", "--encoding");
    assertThat(read(bytes, cyrillic).get(1).otherCells()).containsExactly("диск");
  }

  @Test
  void batchesNeedNoCodePageSinceOnlyTheirNumbersAreUsed() throws IOException {
    byte[] bytes = "# тела\nr_km;n;имя\n0,8;5;диск\n".getBytes("windows-1251");
    Path file = Files.write(folder.resolve("batches.csv"), bytes);
    assertThat(
            BatchTable.read(TableFile.read(file, null, List.of(), TableKind.BATCHES, notes::add)))
        .containsExactly(new Batch(0.8, null, 5, null, null));
  }

  @Test
  void commasInASingleColumnAreDecimalMarks() throws IOException {
    assertThat(read("Radius (km)\n0,8\n1,250\n"))
        .extracting(model -> model.given().number(Setting.RADIUS_KM))
        .containsExactly(0.8, 1.25);
  }

  @Test
  void semicolonsSuggestDecimalCommas() throws IOException {
    assertThat(read("radius_km;seed\n1,250;1\n").get(0).given().number(Setting.RADIUS_KM))
        .isEqualTo(1.25);
    assertThat(read("radius_km;seed\n1.000;1\n").get(0).error())
        .startsWith("Row 1 (line 2), column 'radius_km': '1.000' could mean 1000 or 1.000");
  }

  @Test
  void labelsThatAreNamesOfSettingsStayData() throws IOException {
    assertThat(read("label,stirring\nfriction,true\ndamping,false\n"))
        .extracting(model -> model.otherCells().get(0))
        .containsExactly("friction", "damping");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "slow_encounters\nnone\nfade\n",
        "seed,label\n1,m\n2,km\n",
        "label,seed\n\"two\nlines\",1\nb,2\n",
        "seed\nn/a\n2\n",
        "radius,seed,eccentricity\nm,-,\n800,1,\n900,2,\n"
      })
  void onlyARowOfUnitsIsTakenForOne(String text) throws IOException {
    assertThat(read(text)).hasSize(2);
  }

  @Test
  void aDamagedRowCostsOnlyItself() throws IOException {
    List<Model> models =
        read("width_au,seed,label\n0,8,1,a\n6\n6,1\n#DIV/0!,1,c\n6,1,\"two\n# lines\"\n6,1,d\n");
    assertThat(models.get(0).error()).startsWith("Row 1 (line 2): It has 4 cells for 3 columns");
    assertThat(models.get(1).error()).startsWith("Row 2 (line 3): It has 1 cells");
    assertThat(models.get(2).error()).isNull();
    assertThat(models.get(3).error()).contains("#DIV/0!");
    assertThat(models.get(4).otherCells()).containsExactly("two\n# lines");
    assertThat(models).hasSize(6);
    assertThat(read(CLEAN + "Total,1244.5,8.8\n").get(2).error()).contains("row of totals");
  }

  @Test
  void refusesWhatIsNoTable() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("no table");
    assertThatThrownBy(() -> read("PK\3\4abc")).hasMessageContaining("Save the table as CSV");
    assertThatThrownBy(() -> read("10,0.8\n30,8\n")).hasMessageContaining("named like a setting");
    assertThatThrownBy(() -> read("Title\nlabel,raduis_km\na,1\n"))
        .hasMessageContaining("looks like radius_km");
    assertThatThrownBy(() -> read("radius_km,seed\nm,-\n800,1\n"))
        .hasMessageContaining("'radius_km (m)' is not known");
    assertThatThrownBy(() -> read("seed,label\n1,\"a\n2,b\n")).hasMessageContaining("Line 2 opens");
    assertThatThrownBy(() -> read("seed,label\n1,\"a\n2,\"b\"\n"))
        .hasMessageContaining("Line 2 opens");
    assertThatThrownBy(() -> read("seed\n" + "1".repeat(100_001)))
        .hasMessageContaining("Line 2 is longer");
    assertThatThrownBy(() -> read("seed" + ",x".repeat(1000) + "\n"))
        .hasMessageContaining("more than 1000 columns");
  }

  private static Model model(int number, String label, double massMearth, double radiusKm) {
    Settings given =
        Settings.defaults().with(Setting.MASS_MEARTH, massMearth).with(Setting.RADIUS_KM, radiusKm);
    return new Model(number, given, List.of(label), null);
  }

  private List<Model> read(String text) throws IOException {
    return read(text.getBytes(UTF_8), null);
  }

  private List<Model> read(byte[] bytes, @Nullable Charset encoding) throws IOException {
    Path file = Files.write(folder.resolve("grid.csv"), bytes);
    List<Model> models = new ArrayList<>();
    new ModelTable(TableFile.read(file, encoding, List.of(), TableKind.MODELS, notes::add))
        .forEach(models::add);
    return models;
  }
}
