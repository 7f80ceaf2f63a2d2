//! Splits a program in any language into words, strings and punctuation, nested by their brackets.

use anyhow::Result;
use logos::{Lexer, Logos};

use super::{MIN_ROWS, TOO_LARGE, art};
use crate::error::bad_input;

/// This is far more than a program with glyphs has, but little enough to keep in memory.
const MAX_TOKENS: usize = 150_000;
const MAX_DEPTH: usize = 64;
/// A longer word is not treated as a name.
const MAX_WORD_LENGTH: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Logos)]
#[logos(skip r"\s+")]
pub enum Token {
    #[regex(r#"[^\s{}\[\](),=:;"'`/#][^\s{}\[\](),=:;"'`/]*|[bBdDhH]'[0-9a-fA-F]+'|::|[/"'`]"#)]
    Word,
    #[regex(r#""([^"\\\n]|\\[^\n])*"|'([^'\\\n]|\\[^\n])*'|`[^`\n]*`"#)]
    Quoted,
    #[regex(r"[{\[(]")]
    Bracket,
    #[regex(r"[}\])]")]
    Closing,
    #[token(",")]
    Comma,
    #[token("=")]
    Equals,
    #[token(":")]
    Colon,
    #[token(";")]
    Semicolon,
    /// After scanning, the only tokens of this kind are `#if` and the related directives.
    #[regex(r#"#[^\s{}\[\](),=:;"']*"#)]
    Hash,
    #[token("//", |lexer| skip_to(lexer, "\n"))]
    #[token("/*", |lexer| skip_to(lexer, "*/"))]
    #[token("\"\"\"", |lexer| skip_to(lexer, "\"\"\""))]
    #[token("'''", |lexer| skip_to(lexer, "'''"))]
    Comment,
}

#[derive(Debug)]
pub struct SyntaxNode<'a> {
    pub kind: Token,
    pub text: &'a str,
    pub line: usize,
    /// The nodes between a bracket and its closing bracket.
    pub inside: Vec<SyntaxNode<'a>>,
}

pub struct Program<'a> {
    pub nodes: Vec<SyntaxNode<'a>>,
    /// The innermost bracket that was never closed, and its line.
    pub unclosed: Option<(&'a str, usize)>,
}

fn skip_to(lexer: &mut Lexer<Token>, end: &str) {
    let rest = lexer.remainder();
    lexer.bump(rest.find(end).map_or(rest.len(), |at| at + end.len()));
}

/// Decides from the context whether `#` and `;` start a comment, because that depends on the
/// language.
struct Scanner<'a> {
    lexer: Lexer<'a, Token>,
    has_braces: bool,
    line: usize,
    /// The offset up to which newlines have been counted in `line`.
    counted: usize,
    /// The offset of the first token on the current line.
    first: usize,
    /// The kind of the previous token on the current line.
    previous: Option<Token>,
    /// This is worked out at most once for each line.
    is_spreadsheet_row: Option<bool>,
}

impl<'a> Iterator for Scanner<'a> {
    type Item = SyntaxNode<'a>;

    fn next(&mut self) -> Option<SyntaxNode<'a>> {
        loop {
            let kind = self.lexer.next()?.unwrap_or(Token::Word);
            let text = self.lexer.slice();
            let start = self.lexer.span().start;
            let lines = self.lexer.source()[self.counted..start].matches('\n').count();
            self.line += lines;
            self.counted = start;
            if lines > 0 {
                (self.previous, self.is_spreadsheet_row) = (None, None);
            }
            self.first = if self.previous.is_none() { start } else { self.first };
            let kind = match kind {
                Token::Hash => self.hash(text),
                Token::Semicolon => self.semicolon(),
                Token::Comment => None,
                _ => Some(kind),
            };
            if let Some(kind) = kind {
                self.previous = Some(kind);
                return Some(SyntaxNode { kind, text, line: self.line, inside: Vec::new() });
            }
        }
    }
}

impl Scanner<'_> {
    fn hash(&mut self, text: &str) -> Option<Token> {
        if art::row(text).is_some() || is_spreadsheet_error(text) || text == "#define" {
            return Some(Token::Word);
        }
        let rest = self.lexer.remainder();
        let is_never = text == "#if"
            && rest.split('\n').next().is_some_and(|condition| condition.trim() == "0");
        let is_directive = ["#if", "#ifdef", "#ifndef", "#elif", "#else", "#endif"].contains(&text);
        let length = if is_never { dead_code(rest) } else { rest.find('\n').unwrap_or(rest.len()) };
        self.lexer.bump(length);
        (is_directive && !is_never).then_some(Token::Hash)
    }

    fn semicolon(&mut self) -> Option<Token> {
        let source = &self.lexer.source()[self.first..];
        let rest = self.lexer.remainder();
        let line = || source.lines().next()?.split("//").next()?.split("/*").next();
        if *self
            .is_spreadsheet_row
            .get_or_insert_with(|| line().is_some_and(is_separated_by_semicolons))
        {
            return Some(Token::Comma);
        }
        // The semicolon may be part of a Rust type such as `[u8; 8]`.
        let is_length =
            rest.trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit()).starts_with(']');
        if self.previous.is_some_and(|kind| self.has_braces || is_length || kind == Token::Closing)
        {
            return Some(Token::Semicolon);
        }
        skip_to(&mut self.lexer, "\n");
        None
    }
}

/// Returns the length of the text that `#if 0` disables.
fn dead_code(text: &str) -> usize {
    let mut depth = 0;
    let mut ends = |line: &str| {
        let is = |directive| line.trim_start().starts_with(directive);
        depth += i32::from(is("#if")) - i32::from(is("#endif"));
        depth < 0 || depth == 0 && is("#el")
    };
    text.split_inclusive('\n').take_while(|line| !ends(line)).map(str::len).sum()
}

/// Recognises errors such as `#N/A` and `#DIV/0!`. If they were read as comments, their line would
/// be lost.
fn is_spreadsheet_error(word: &str) -> bool {
    word == "#N/A"
        || word.len() > 3 && word.ends_with(['!', '?']) && !word.contains(char::is_lowercase)
}

/// Recognises a row of a CSV file from a country where the comma is the decimal point.
fn is_separated_by_semicolons(line: &str) -> bool {
    let is_one_word = |field: &str| field.split_whitespace().count() <= 1;
    let filled = line.split(';').filter(|field| !field.trim().is_empty());
    filled.count() >= MIN_ROWS - 1 && line.split(';').all(is_one_word)
}

/// Unbalanced brackets are tolerated, because `#if` and regular expressions can produce them.
pub fn parse(text: &str) -> Result<Program<'_>> {
    let has_brace =
        |line: &str| line.split([';', '#']).next().is_some_and(|code| code.contains('{'));
    let scanner = Scanner {
        lexer: Token::lexer(text),
        has_braces: text.lines().any(has_brace),
        line: 1,
        counted: 0,
        first: 0,
        previous: None,
        is_spreadsheet_row: None,
    };
    let mut nodes = Vec::new();
    let mut open = Vec::<usize>::new();
    let close =
        |nodes: &mut Vec<SyntaxNode>, at: usize| nodes[at].inside = nodes.drain(at + 1..).collect();
    for (count, node) in scanner.enumerate() {
        if count == MAX_TOKENS {
            let cause = format!(
                "there is too much code to search; the limit was reached at line {}",
                node.line
            );
            return Err(bad_input(cause, TOO_LARGE));
        }
        match node.kind {
            Token::Closing => {
                if let Some(at) = open.pop() {
                    close(&mut nodes, at);
                }
            }
            Token::Bracket if open.len() < MAX_DEPTH => {
                open.push(nodes.len());
                nodes.push(node);
            }
            _ => nodes.push(node),
        }
    }
    let unclosed = open.last().map(|&at| (nodes[at].text, nodes[at].line));
    open.into_iter().rev().for_each(|at| close(&mut nodes, at));
    Ok(Program { nodes, unclosed })
}

impl<'a> SyntaxNode<'a> {
    /// Returns the names in a word such as `&lcd.font`, or in a string.
    pub fn identifiers(&self) -> impl DoubleEndedIterator<Item = &'a str> + use<'a> {
        let word = if self.text.len() > MAX_WORD_LENGTH { "" } else { self.text };
        let parts = word.split(|c: char| !c.is_alphanumeric() && c != '_');
        parts.filter(|part| part.starts_with(|c: char| !c.is_numeric()))
    }
}
