"""Finds the translation of finished English text, such as a step's title or a refusal.

An entry may be a pattern: `{}` stands for a part that is translated in its turn, and `{=}` for one that is
kept as it is. A translation names the parts by number. Text with no entry stays English.
"""

import re
from functools import lru_cache

PLACEHOLDER = re.compile(r"\{(=?)\}")
SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-Z0-9])")
LONGEST, MOST_SENTENCES = 2000, 30  # every run of sentences is looked up, and a user may write the text


class Catalogue:
    def __init__(self, entries: dict[str, str]) -> None:
        self._entries = {english: text for english, text in entries.items() if english}
        self._patterns = []  # with the most fixed text first
        for english in sorted(entries, key=lambda english: -len(PLACEHOLDER.sub("", english))):
            if len(parts := PLACEHOLDER.split(english)) > 1:
                gaps = ["(.+?)" if kept else r"((?:(?![.?] [A-Z0-9]).)+?)" for kept in parts[1::2]]
                pattern = "".join(
                    re.escape(fixed) + gap for fixed, gap in zip(parts[::2], [*gaps, ""], strict=True)
                )
                self._patterns.append((re.compile(pattern, re.S), parts[1::2], entries[english]))
        self.translate = lru_cache(maxsize=8192)(self._sentences)

    def entry(self, english: str) -> str:
        return self._entries.get(english, english)

    def _sentences(self, text: str) -> str:
        sentences = SENTENCE_END.split(text)
        if len(text) > LONGEST or len(sentences) > MOST_SENTENCES:
            return text
        for count in range(len(sentences), 0, -1):
            if (first := self._whole(" ".join(sentences[:count]))) is not None:
                return first + (self._sentences(" ".join(sentences[count:])) if sentences[count:] else "")
        return f"{sentences[0]} {self._sentences(' '.join(sentences[1:]))}" if sentences[1:] else text

    def _whole(self, text: str) -> str | None:
        if text in self._entries:
            return self._entries[text]
        for pattern, kept, translation in self._patterns:
            if found := pattern.fullmatch(text):
                if any(pattern.fullmatch(text, 0, end.start()) for end in SENTENCE_END.finditer(text)):
                    continue  # its last part would swallow the sentences that follow
                parts = zip(found.groups(), kept, strict=True)
                return translation.format(*(part if keep else self.part(part) for part, keep in parts))
        return None

    def part(self, text: str) -> str:
        """Of a sentence. It may be a list."""
        if text in self._entries:
            return self._entries[text]
        for separator in ("; ", ", "):
            items = [(item, self._whole(item)) for item in text.split(separator)]
            if len(items) > 1 and all(translated for _, translated in items):
                return "、".join(translated or item for item, translated in items)
        return self.translate(text)
