package org.mirsep.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.ClosureSettings;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.store.RunResult.Ending;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** The report in a real browser. Skipped unless Chromium and its driver are on the PATH. */
class ReportPageTest {
  private static final String MARKUP = "<img src=x onerror=document.title=1><!--<script>";
  private static final String TABLE = "table[aria-label='Gap closed by instance'] ";

  private static ChromeDriver browser;
  private static Path page;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      return;
    }
    page = experiment(folder).report("report.html");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--window-size=1200,900",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void open() {
    assumeTrue(browser != null, "needs chromium and chromedriver on the PATH");
    browser.get(page.toUri().toString());
  }

  @Test
  void drawsEveryChartWithoutErrorsOrRequests() {
    assertEquals(
        List.of("fast", "solve"), List.of(series("gap", "name"), series("solve-profile", "name")));
    assertEquals(
        List.of("fast", "gomory"),
        List.of(series("root-profile", "name"), series("sources", "name")));
    assertEquals(
        4,
        browser.findElements(By.cssSelector(".chart canvas")).stream()
            .filter(WebElement::isDisplayed)
            .count());
    assertEquals(
        0L, browser.executeScript("return performance.getEntriesByType('resource').length"));
    assertEquals(List.of(), browser.manage().logs().get(LogType.BROWSER).getAll());
  }

  @Test
  void sortsByNumberWithFailuresLast() {
    WebElement heading = browser.findElement(By.cssSelector(TABLE + "th:nth-child(2) button"));
    heading.click();
    assertEquals(
        List.of("100.00", "80.00", "9.00", "crashed"), texts(TABLE + "tbody td:nth-child(2)"));
    heading.click();
    assertEquals(
        List.of("9.00", "80.00", "100.00", "crashed"), texts(TABLE + "tbody td:nth-child(2)"));
  }

  @Test
  void showsAnInstanceOverTime() {
    browser.findElement(By.cssSelector(TABLE + "tbody tr:nth-child(2) button")).click();
    assertEquals(List.of("a"), texts("#instance option:checked"));
    assertEquals("0,40,80,80", series("gap", "data.map(point => point[1]).join()"));
  }

  @Test
  void curvesThatCoincideBothShow() {
    assertEquals(series("gap", "data"), option("gap", "series[1].data"));
    assertEquals("3.5,2", option("gap", "series.slice(0, 2).map(s => s.lineStyle.width).join()"));
    assertNotEquals(series("gap", "markPoint.data"), option("gap", "series[1].markPoint.data"));
  }

  @Test
  void timeEndsAtTheLimit() {
    assertEquals(60L, option("gap", "xAxis[0].max"));
  }

  @Test
  void aSourceHasItsColourWhicheverOthersAppear() {
    assertEquals(
        Templates.COLOURS.get(ClosureSettings.sourceNames().indexOf("gomory")),
        series("sources", "itemStyle.color"));
  }

  @Test
  void namesStayText() {
    assertEquals(MARKUP, texts(TABLE + "tbody td:first-child").get(0));
    assertEquals(MARKUP, texts("#instance option").get(1));
    assertEquals(List.of(), browser.findElements(By.tagName("img")));
    assertEquals("mirsep results", browser.getTitle());
  }

  private static Stored experiment(Path folder) throws IOException {
    List<String> instances = List.of(MARKUP, "a", "b", "c");
    Stored stored =
        new Stored(
            folder,
            instances,
            Stored.configuration("fast", Kind.BOUND),
            Stored.configuration("twin", Kind.BOUND),
            Stored.configuration("solve", Kind.SOLVE),
            Stored.configuration("other", Kind.SOLVE));
    for (String name : List.of("fast", "twin")) {
      stored.bound(MARKUP, name, 1, 9);
      stored.bound("a", name, 1, 40, 20, 80);
      stored.put("b", name, Ending.CRASHED, "{}");
      stored.bound("c", name, 1, 100);
    }
    for (String instance : instances) {
      stored.solve(instance, "solve", "optimal", 100, 2, 10);
      stored.solve(instance, "other", "optimal", 100, 3, 10);
    }
    return stored;
  }

  private static Object series(String chart, String member) {
    return option(chart, "series[0]." + member);
  }

  private static Object option(String chart, String member) {
    return browser.executeScript(
        "return echarts.getInstanceByDom(document.querySelector(arguments[0])).getOption()."
            + member,
        "#" + chart + " .chart");
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }
}
