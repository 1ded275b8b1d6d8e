import socket

import pytest

from assessments.report import engines


def test_markup_that_reached_a_page_would_fetch_no_url_and_no_file(tmp_path):
    picture = tmp_path / "secret.svg"
    picture.write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text y="20">Secret</text></svg>'
    )
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        page = "<p>Shown</p>" + "".join(
            f'<img src="{url}"><link rel="attachment" href="{url}"><link rel="stylesheet" href="{url}">'
            for url in (picture.as_uri(), f"http://127.0.0.1:{listener.getsockname()[1]}/")
        )
        pdf = engines.from_html(page)
        with pytest.raises(BlockingIOError):
            listener.accept()
    assert ([page.extract_text() for page in pdf.pages], dict(pdf.attachments)) == (["Shown"], {})
