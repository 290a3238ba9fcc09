"""`cotejo serve`: builds the site, then serves it to this machine alone."""

import sys
from contextlib import suppress
from functools import partial
from typing import Annotated

import typer

from cotejo.cli import build
from cotejo.cli.arguments import CasesArgument, DataOption
from cotejo.errors import InputError, Problem

_HOST = "127.0.0.1"


def command(
    cases: CasesArgument = None,
    data: DataOption = None,
    out: build.OutOption = build.SITE,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
) -> None:
    """Build the site, then serve it on localhost."""
    from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

    handler = partial(SimpleHTTPRequestHandler, directory=str(out.absolute()))
    try:  # before the build, so that a busy port costs no wait
        server = ThreadingHTTPServer((_HOST, port), handler)
    except OSError as error:
        cause = f"Port {port} cannot be used: {error.strerror}."
        raise InputError(Problem("", cause, "Choose another with --port.")) from error
    with server:
        build.command(cases, data, out)
        print(f"http://{_HOST}:{server.server_port}/", flush=True)
        print("Serving. Press Ctrl-C to stop.", file=sys.stderr)
        with suppress(KeyboardInterrupt):
            server.serve_forever()
