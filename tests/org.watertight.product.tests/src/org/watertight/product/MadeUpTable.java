package org.watertight.product;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Tables of made-up audits in which every figure has a limit, and a spreadsheet's view of them. */
enum MadeUpTable {
  /** The inputs that the nine formulas need, and no others. */
  PLAIN(
      "days",
      "365",
      "mains [km]=600,connections=16000,pressure [m]=60,system input [Ml]=6100,billed authorised [Ml]=4700,unbilled authorised [Ml]=80,apparent losses [Ml]=110",
      "=G#+H#,=F#-G#,=F#-Q#,=S#-I#,=(18*C#+0.8*D#)*E#/1000,=T#*1000000/B#/D#,=T#*1000000/B#/C#,=100*R#/F#,=T#*1000/B#/U#"),

  /** With every part of the balance, costs and a component analysis. */
  WIDE(
      "client,period start,period end",
      "Made-up client,2024-01-01,2024-12-31",
      "mains [km]=300,connections=14000,pressure [m]=50,private pipe [m]=8,own sources [Ml]=5000,imported [Ml]=900,exported [Ml]=200,billed metered [Ml]=4000,billed unmetered [Ml]=100,unbilled metered [Ml]=30,unbilled unmetered [Ml]=40,unauthorised [Ml]=20,data handling [Ml]=10,accounts=15000,population=50000,real loss cost [/m3]=1,apparent loss cost [/m3]=2,running cost=9000000,trunk mains [km]=20,trunk pressure [m]=60,icf=2,reported mains bursts=40,reported connection bursts=100",
      "=K#+L#+M#+N#+O#,=I#+J#-K#-L#-M#,=I#+J#-AY#,=BA#-P#-Q#,=((18*E#+0.8*F#+0.025*H#*F#)*G#+18*W#*X#)/1000,=BB#*1000000/366/F#,=BB#*1000000/366/(E#+W#),=100*AZ#/(I#+J#),=BB#*1000/366/BC#");

  private static final String RESULTS =
      "authorised,nrw,losses,real,uarl,per connection,per km,nrw percent,ili";

  private final String fixedTitles;
  private final String fixedCells;
  private final List<String[]> figures;
  private final String formulas;

  MadeUpTable(String fixedTitles, String fixedCells, String figures, String formulas) {
    this.fixedTitles = fixedTitles;
    this.fixedCells = fixedCells;
    this.figures = Stream.of(figures.split(",")).map(figure -> figure.split("=")).toList();
    this.formulas = formulas;
  }

  int columns() {
    return 1 + fixedTitles.split(",").length + 2 * figures.size();
  }

  /** The same audits at every call. The last of the formulas gives the ILI. */
  void write(Path file, int audits, boolean withFormulas) throws IOException {
    var random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("name," + fixedTitles);
      for (String[] figure : figures) {
        out.write("," + figure[0]);
      }
      for (String[] figure : figures) {
        out.write("," + figure[0].replaceFirst(" \\[.*", "") + " error [%]");
      }
      out.write(withFormulas ? "," + RESULTS : "");
      for (int row = 2; row < audits + 2; row++) {
        out.write("\nMade-up " + row + "," + fixedCells);
        for (String[] figure : figures) {
          out.write(
              ","
                  + Math.round(Double.parseDouble(figure[1]) * (90 + 20 * random.nextDouble()))
                      / 100.0);
        }
        out.write(",5".repeat(figures.size()));
        out.write(withFormulas ? "," + formulas.replace("#", String.valueOf(row)) : "");
      }
    }
  }
}
