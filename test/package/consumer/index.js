import './app.css'

document.body.className = 'underline lacquer'
