"""Keeps other sites, open in the same browser, from using the page or reading from it."""

from flask import Flask, Response, abort, request

from reportgen.reading.limits import MEGABYTE

MAX_REQUEST_BYTES = 100 * MEGABYTE
_MAX_PARTS = 5_100  # a sheet for each student of the largest roster
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask) -> None:
    app.config.update(
        MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES,
        MAX_FORM_MEMORY_SIZE=MAX_REQUEST_BYTES,
        MAX_FORM_PARTS=_MAX_PARTS,
    )
    app.before_request(_refuse_strangers)
    app.after_request(_add_headers)


def _refuse_strangers() -> None:
    port = str(request.environ["SERVER_PORT"])
    ending = "" if port == "80" else f":{port}"
    host = request.headers.get("Host", "").lower()
    if host not in (f"127.0.0.1{ending}", f"localhost{ending}"):
        abort(403)
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        abort(403)


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    if request.endpoint != "static":
        response.headers["Cache-Control"] = "no-store"
    return response
