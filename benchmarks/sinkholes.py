"""The skill of the first `keep`, on synthetic landscapes that the tests do not use."""

import tempfile
from pathlib import Path

from tests.landscapes import keep_scores

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for with_roads in (False, True):
            precision, recall, others = keep_scores(range(1000, 1060), Path(folder), with_roads)
            print(f"Roads given: {with_roads}. Precision {precision:.3f}, recall {recall:.3f}")
        print(f"Keeping every hollow would have a precision of {1 / (1 + others):.2f}")
