"""The workbook as static pages: live explorers, questions and exercises, with no server."""
