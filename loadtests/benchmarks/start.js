// @ts-check
import { median, repeat, scratch, timeCommand } from "../harness/measure.js";
import { comparison, figure } from "../harness/report.js";
import { inRepository, JAR, startBareJavalin, startTenon } from "../harness/servers.js";
import { program } from "../workloads/programs.js";

/** @type {import("../harness/report.js").Benchmark} */
export async function start(quick) {
  const seconds = quick ? 0 : 6;
  /** @param {() => Promise<import("../harness/servers.js").Server>} starter */
  const timeStart = async (starter) => {
    const server = await starter();
    await server.stop();
    return server.startMillis;
  };
  // In turns, so that a busy moment of the machine falls on both.
  const turns = await repeat(5 * seconds, async () => [await timeStart(startTenon), await timeStart(startBareJavalin)]);
  const [tenon, bare] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));

  const file = scratch("small/main.luax", program("luanext", 1).files[0].content);
  const launcher = () =>
    timeCommand(
      "env",
      `XDG_CACHE_HOME=${inRepository("loadtests/target/cache")}`,
      inRepository("scripts/tenon"),
      "check",
      file,
    );
  launcher();
  const shared = median(await repeat(seconds / 2, launcher));
  const plain = median(await repeat(seconds / 2, () => timeCommand("java", "-jar", JAR, "check", file)));
  return [
    comparison(["From start to ready", figure(tenon, "ms"), `bare Javalin: ${figure(bare, "ms")}`], bare / tenon, 0.5),
    comparison(
      ["`scripts/tenon check` on a small LuaNext file", figure(shared, "ms"), `\`java -jar\`: ${figure(plain, "ms")}`],
      plain / shared,
    ),
  ];
}
