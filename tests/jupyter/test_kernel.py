"""The kernel, as Jupyter's own client sees it. It must be registered first: see .ci/run."""

import time
import unittest
from typing import Any
from xml.etree import ElementTree

from jupyter_client.manager import start_new_kernel

Content = dict[str, Any]
Output = tuple[str, Content]

# Only so that a broken kernel fails the test and does not hang it.
PATIENCE = 60


class KernelTest(unittest.TestCase):
    manager: Any
    client: Any

    @classmethod
    def setUpClass(cls) -> None:
        cls.manager, cls.client = start_new_kernel(startup_timeout=PATIENCE, kernel_name="epi")

    @classmethod
    def tearDownClass(cls) -> None:
        cls.client.stop_channels()
        cls.manager.shutdown_kernel(now=True)

    def reply(self, request: str) -> Content:
        while True:
            message = self.client.get_shell_msg(timeout=PATIENCE)
            if message["parent_header"]["msg_id"] == request:
                return dict(message["content"])

    def outputs(self, request: str, until: str = "") -> list[Output]:
        """What a request puts out before it is idle, or up to the first message of a type."""
        found: list[Output] = []
        while not found or found[-1][0] != until:
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            kind, content = message["msg_type"], message["content"]
            if message["parent_header"].get("msg_id") != request:
                continue
            if kind == "status" and content["execution_state"] == "idle":
                break
            if kind not in ("status", "execute_input"):
                found.append((kind, content))
        return found

    def cell(self, code: str, **options: Any) -> tuple[Content, list[Output]]:
        request = self.client.execute(code, **options)
        return self.reply(request), self.outputs(request)

    def result(self, code: str) -> Content:
        reply, outputs = self.cell(code)
        self.assertEqual(("ok", "execute_result"), (reply["status"], outputs[-1][0]), outputs)
        self.assertEqual(reply["execution_count"], outputs[-1][1]["execution_count"])
        return dict(outputs[-1][1]["data"])

    def test_it_says_what_it_is_and_its_heart_beats(self) -> None:
        info = self.reply(self.client.kernel_info())
        self.assertEqual(("epi", "5.3"), (info["implementation"], info["protocol_version"]))
        self.assertTrue(self.client.hb_channel.is_beating())

    def test_a_result_is_html_and_text_and_a_label_stays_text(self) -> None:
        self.cell('var table = Cohort(19, 154, 15, 214).Labeled("<b>κάπνισμα", "ill")')
        data = self.result("table.Analyze()")
        self.assertRegex(data["text/plain"], r"Risk ratio +1\.76")
        self.assertIn("<table>", data["text/html"])
        self.assertIn("&lt;b&gt;κάπνισμα", data["text/html"])
        self.assertEqual({"text/plain": "3"}, self.result("1 + 2"))

    def test_a_picture_is_svg(self) -> None:
        svg = ElementTree.fromstring(self.result("Cohort(19, 154, 15, 214).RiskRatio().Plot()")["image/svg+xml"])
        self.assertEqual("{http://www.w3.org/2000/svg}svg", svg.tag)

    def test_the_console_and_shown_values_and_warnings_keep_their_order(self) -> None:
        _, outputs = self.cell('var n = 7; Console.Write("a"); Show(1); Console.WriteLine("b"); n / 2')
        self.assertEqual(
            [("stream", "stdout"), ("display_data", None), ("stream", "stdout"), ("stream", "stderr"), ("execute_result", None)],
            [(kind, content.get("name")) for kind, content in outputs],
        )
        self.assertIn("not 3.5", outputs[3][1]["text"])

    def test_a_long_loop_loses_no_output(self) -> None:
        _, outputs = self.cell("for (var i = 0; i < 20000; i++) Console.WriteLine(i);")
        self.assertEqual([str(i) for i in range(20000)], "".join(content["text"] for _, content in outputs).split())

    def test_an_error_has_its_hint_and_stops_the_cells_behind_it(self) -> None:
        wrong, behind = self.client.execute("Chort(1, 2, 3, 4)"), self.client.execute("1")
        self.assertEqual(["error", "aborted"], [self.reply(wrong)["status"], self.reply(behind)["status"]])
        [(kind, error)] = self.outputs(wrong)
        self.assertEqual("error", kind)
        self.assertIn("Did you mean Cohort?", "\n".join(error["traceback"]))

        # The kernel goes on aborting until its queue has been quiet for a moment.
        while self.cell("")[0]["status"] == "aborted":
            time.sleep(0.5)

    def test_a_silent_request_shows_nothing_and_is_not_counted(self) -> None:
        before, _ = self.cell("1")
        reply, outputs = self.cell("Show(2); 3", silent=True, user_expressions={"sum": "2 + 2"})
        self.assertEqual((before["execution_count"], []), (reply["execution_count"], outputs))
        self.assertEqual("4", reply["user_expressions"]["sum"]["data"]["text/plain"])

    def test_completion_counts_code_points(self) -> None:
        code = "/* 😷 */ Cohort(1, 2, 3, 4).RiskR"
        reply = self.reply(self.client.complete(code))
        self.assertEqual("RiskRatio", reply["matches"][0])
        self.assertEqual((len(code) - 5, len(code)), (reply["cursor_start"], reply["cursor_end"]))

    def test_inspection_and_commands_give_help(self) -> None:
        for code in ("Cohort", "Cohort(19, "):
            self.assertIn("exposedTotal", self.reply(self.client.inspect(code))["data"]["text/plain"])
        self.assertFalse(self.reply(self.client.inspect("zzyzx"))["found"])
        self.assertIn("Odds ratio:", self.cell("#help OR")[1][0][1]["text"])
        self.assertEqual("incomplete", self.reply(self.client.is_complete("Cohort(1,"))["status"])

    def test_an_interrupt_keeps_the_variables(self) -> None:
        self.cell("var kept = 41")
        for endless in ("while (true) { }", "System.Threading.Thread.Sleep(-1);", "Console.ReadLine();"):
            request = self.client.execute(f"Show(0); {endless}", allow_stdin=True, stop_on_error=False)
            self.outputs(request, until="display_data")
            if "ReadLine" in endless:
                self.client.get_stdin_msg(timeout=PATIENCE)
            self.manager.interrupt_kernel()
            self.assertEqual("KeyboardInterrupt", self.reply(request)["ename"])
            self.assertEqual("42", self.result("kept + 1")["text/plain"])

    def test_code_can_ask_for_a_line(self) -> None:
        request = self.client.execute("Console.ReadLine().ToUpper()", allow_stdin=True)
        self.client.get_stdin_msg(timeout=PATIENCE)
        self.client.input("ill")
        self.assertEqual("ILL", self.outputs(request)[-1][1]["data"]["text/plain"])

    def test_a_message_runs_only_if_it_is_well_signed_and_only_once(self) -> None:
        self.cell("var runs = 0")
        session, socket = self.client.session, self.client.shell_channel.socket
        good = session.serialize(session.msg("execute_request", {"code": "runs++;"}))
        altered = [*good[:-1], good[-1].replace(b"runs++", b"runs--")]
        for frames in (altered, [good[0], b"", *good[2:]], good[:3], good, good):
            socket.send_multipart(frames)
        self.assertEqual("1", self.result("runs")["text/plain"])


class ShutdownTest(unittest.TestCase):
    def test_it_answers_and_ends_even_in_a_loop(self) -> None:
        manager, client = start_new_kernel(startup_timeout=PATIENCE, kernel_name="epi")
        self.addCleanup(client.stop_channels)
        self.addCleanup(manager.shutdown_kernel, now=True)
        client.execute("Show(0); while (true) { }")
        while client.get_iopub_msg(timeout=PATIENCE)["msg_type"] != "display_data":
            pass
        client.shutdown()
        self.assertEqual("shutdown_reply", client.get_control_msg(timeout=PATIENCE)["msg_type"])
        self.assertEqual(0, manager.provisioner.process.wait(PATIENCE))


if __name__ == "__main__":
    unittest.main()
