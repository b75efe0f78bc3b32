//! Draws the two screens on a canvas, and takes the keyboard's keys.

use super::Runner;
use macrolab::debug::Change;
use macrolab::machine::devices::{KEYBOARD, Screen, colour};
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// In pixels of the canvas, which the page scales down.
const CELL_WIDTH: usize = 12;
const CELL_HEIGHT: usize = 24;

#[wasm_bindgen]
impl Runner {
    #[wasm_bindgen(js_name = drawGraphicScreen)]
    pub fn draw_graphic_screen(&self, canvas: &HtmlCanvasElement) -> Result<(), JsValue> {
        let screen = Screen::GRAPHIC;
        let pixels = screen.cells(self.machine().memory()).iter().flat_map(|pixel| {
            let [red, green, blue] = colour(*pixel);
            [red, green, blue, u8::MAX]
        });
        let pixels: Vec<u8> = pixels.collect();
        let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), screen.columns as u32)?;
        cleared(canvas, screen.columns, screen.rows)?.put_image_data(&image, 0.0, 0.0)
    }

    #[wasm_bindgen(js_name = drawTextScreen)]
    pub fn draw_text_screen(
        &self,
        canvas: &HtmlCanvasElement,
        family: &str,
        ink: &str,
    ) -> Result<(), JsValue> {
        let screen = Screen::TEXT;
        let context = cleared(canvas, screen.columns * CELL_WIDTH, screen.rows * CELL_HEIGHT)?;
        context.set_font(&format!("20px {family}"));
        context.set_fill_style_str(ink);
        context.set_text_baseline("middle");
        for (row, line) in self.screen_text().lines().enumerate() {
            for (column, character) in line.char_indices().filter(|(_, it)| *it != ' ') {
                let (x, y) = (column * CELL_WIDTH, row * CELL_HEIGHT + CELL_HEIGHT / 2);
                context.fill_text(character.encode_utf8(&mut [0; 4]), x as f64, y as f64)?;
            }
        }
        Ok(())
    }

    /// The text screen's rows. A byte that is not printable ASCII is a blank.
    #[wasm_bindgen(js_name = screenText)]
    pub fn screen_text(&self) -> String {
        let shown = |byte: &u8| if byte.is_ascii_graphic() { char::from(*byte) } else { ' ' };
        let rows = Screen::TEXT.cells(self.machine().memory()).chunks(Screen::TEXT.columns);
        rows.map(|row| row.iter().map(shown).collect::<String>().trim_end().to_owned() + "\n")
            .collect()
    }

    #[wasm_bindgen(js_name = pressKey)]
    pub fn press_key(&mut self, code: u8) {
        self.debugger_mut().edit(Change::Key(KEYBOARD, code.to_ascii_uppercase()));
    }
}

/// Setting a canvas's size also clears it.
fn cleared(
    canvas: &HtmlCanvasElement,
    width: usize,
    height: usize,
) -> Result<CanvasRenderingContext2d, JsValue> {
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    Ok(canvas.get_context("2d")?.ok_or("This browser cannot draw on a canvas.")?.unchecked_into())
}
