import './globals.css'

export const metadata = { title: 'Trail log' }

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <body className="bg-stone-100 text-stone-800 antialiased">{children}</body>
    </html>
  )
}
