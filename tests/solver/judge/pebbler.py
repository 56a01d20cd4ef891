"""The program under test, run as a user runs it."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

PATIENCE_SECONDS = 60


@dataclass(frozen=True)
class Outcome:
    # One of Pebbler's verdicts, or "error" if it refused the files, or "crash".
    verdict: str
    trusted: int = 0
    reason: str = ""
    wrong_step: str | None = None
    # The report's own `fully_checked`.
    claims_full_check: bool = False

    def trusts_nothing(self) -> bool:
        return self.verdict == "valid" and self.trusted == 0


class Pebbler:
    def __init__(self, program: Path, folder: Path) -> None:
        self.program = program.resolve()
        self.folder = folder

    def check(self, problem: str | None, proof: str) -> Outcome:
        return self.run(["check"], problem, proof)

    def compress(self, problem: str, proof: str) -> Outcome:
        """Compresses a proof, and checks what was written."""
        result = self.folder / "result.alethe"
        result.unlink(missing_ok=True)
        outcome = self.run(["compress", "--effort", "fast", "-o", result.name], problem, proof)
        return self.check(problem, result.read_text()) if outcome.verdict == "valid" else outcome

    def run(self, arguments: list[str], problem: str | None, proof: str) -> Outcome:
        command = [str(self.program), *arguments, "--json"]
        for name, text in [("problem.smt2", problem), ("proof.alethe", proof)]:
            if text is not None:
                (self.folder / name).write_text(text)
                command.append(name)
        try:
            ended = subprocess.run(
                command, cwd=self.folder, capture_output=True, text=True, timeout=PATIENCE_SECONDS
            )
        except subprocess.TimeoutExpired:
            return Outcome("crash", reason="it did not end")
        if ended.returncode not in (0, 1, 2):
            return Outcome("crash", reason=ended.stderr)
        report = json.loads(ended.stdout or "{}")
        if "verdict" not in report:
            return Outcome("error", reason=ended.stderr or ended.stdout)
        if wrong := report.get("wrong_step"):
            reason = f"{wrong['id']}: {wrong['reason']}"
            return Outcome(report["verdict"], report["trusted"], reason, wrong["id"])
        reason = "\n".join(report.get("unchecked", []))
        claims_full_check = report.get("fully_checked", False)
        return Outcome(report["verdict"], report["trusted"], reason, None, claims_full_check)
