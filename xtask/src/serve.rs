//! Serves the page on the loopback address.

use std::fs::File;
use std::path::PathBuf;

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, Server};

use crate::shell::root;

/// Serves until interrupted, on `port`, or else on 8000 or any free port.
pub fn serve(port: Option<u16>) -> Result<()> {
    let bind = |port: u16| Server::http(("127.0.0.1", port)).map_err(|error| anyhow!("port {port}: {error}"));
    let server = port.map_or_else(|| bind(8000).or_else(|_| bind(0)), bind)?;
    println!("Peakscope is at http://{}/ (Ctrl+C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let found = locate(request.url()).and_then(|(path, kind)| Some((File::open(root().join(path)).ok()?, kind)));
        // An error here only means that the browser hung up.
        let _ = match found {
            Some((file, kind)) => {
                let headers = [("Content-Type", kind), ("Cache-Control", "no-cache")];
                let headers = headers.into_iter().filter_map(|(name, value)| Header::from_bytes(name, value).ok());
                request.respond(headers.fold(Response::from_file(file), Response::with_header))
            }
            None => request.respond(Response::from_string("Not found").with_status_code(404)),
        };
    }
    Ok(())
}

/// The file and media type for a URL. Only the page's own files are served, never the rest of the checkout.
fn locate(url: &str) -> Option<(PathBuf, &'static str)> {
    let path = match url.split('?').next()?.strip_prefix('/')? {
        "" => "index.html",
        path => path,
    };
    let is_ours = path == "index.html" || path.starts_with("www/") || path.starts_with("pkg/");
    if !is_ours || path.contains("..") || path.contains('\\') {
        return None;
    }
    let kind = match path.rsplit('.').next()? {
        "html" => "text/html; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "svg" => "image/svg+xml",
        "txt" => "text/plain; charset=utf-8",
        "wasm" => "application/wasm",
        _ => return None,
    };
    Some((path.into(), kind))
}

#[cfg(test)]
mod tests {
    use super::locate;

    #[test]
    fn serves_the_page_and_nothing_else() {
        assert_eq!(locate("/?a=1").unwrap().0.to_str(), Some("index.html"));
        assert_eq!(locate("/pkg/peakscope_bg.wasm").unwrap().1, "application/wasm");
        for url in ["/.git/config", "/www/../eslint.config.js", "//www/main.js", "/www/"] {
            assert_eq!(locate(url), None, "{url}");
        }
    }
}
