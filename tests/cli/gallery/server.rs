//! A web server on this computer, which stands in for the services that the examples use.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::thread;

pub struct Request {
    /// The method and the path with its query, such as `GET /a?b`.
    pub line: String,
    pub headers: Vec<String>,
    pub body: String,
}

/// The status with any more headers, and the body.
pub type Response = (&'static str, Vec<u8>);

pub struct Server {
    pub port: u16,
    is_up: Arc<AtomicBool>,
}

pub fn json(body: serde_json::Value) -> Response {
    ("200 OK\r\nContent-Type: application/json", body.to_string().into())
}

impl Server {
    /// The server starts down. While it is down, it closes each connection without an answer.
    pub fn new(answer: impl FnMut(Request) -> Response + Send + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server = Self { port: listener.local_addr().unwrap().port(), is_up: Arc::default() };
        let (is_up, answer) = (server.is_up.clone(), Arc::new(Mutex::new(answer)));
        thread::spawn(move || {
            for mut stream in listener.incoming().flatten().filter(|_| is_up.load(Ordering::SeqCst))
            {
                let answer = answer.clone();
                thread::spawn(move || {
                    let request = read(&stream)?;
                    let (status, body) = answer.lock().unwrap()(request);
                    write!(stream, "HTTP/1.0 {status}\r\n\r\n").ok()?;
                    stream.write_all(&body).ok()
                });
            }
        });
        server
    }

    pub fn set_up(&self, is_up: bool) {
        self.is_up.store(is_up, Ordering::SeqCst);
    }
}

fn read(stream: &TcpStream) -> Option<Request> {
    let mut reader = BufReader::new(stream);
    let mut lines =
        reader.by_ref().lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let line = lines.next()?.rsplit_once(' ')?.0.to_owned();
    let headers = Vec::from_iter(lines);
    let length =
        headers.iter().find_map(|header| header.strip_prefix("Content-Length: ")?.parse().ok());
    let body = std::io::read_to_string(reader.take(length.unwrap_or(0))).ok()?;
    Some(Request { line, headers, body })
}
